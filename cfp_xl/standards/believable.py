"""The believable ranges of amounts, factors and stages, which go by a row's kind and so stand beside no one column.

No standard gives any. They are this project's own judgement, set wide around the factor library's entries and the
published products, so that a sound figure passes and one in the wrong unit does not.
"""

from collections.abc import Mapping

from cfp_xl.model.terms import GOODS, Kind, Stage
from cfp_xl.model.units import ENERGY, FREIGHT, MASS, VOLUME
from cfp_xl.model.workbook.believable import NO_LIMIT, Believable, Trait

# Amounts for the declared unit, in kWh, kg or m³, of all rows of a kind in a stage.

FACTORY_POWER = Believable(
    0.02,
    25,
    "Assembly takes a kWh or two for each kilogram. Boards and cells take several times that, and chips or the making "
    "of all parts far more.",
    growth=0.7,
    unless={Trait.CHIP: (0.02, 5000), Trait.WHOLE_CHAIN: (0.1, 200), Trait.ELECTRONIC: (0.02, 120)},
)
FACTORY_FUEL = Believable(
    0,
    20,
    "Even melting and firing take only some ten kWh of heat for each kilogram.",
    growth=0.8,
    unless={Trait.CHIP: (0, 2000), Trait.WHOLE_CHAIN: (0, 80), Trait.ELECTRONIC: (0, 50)},
)
_FACTORY_WATER = Believable(
    0,
    1,
    "A kilogram of product rarely takes a tonne of water, chips and boards apart.",
    growth=0.7,
    unless={Trait.CHIP: (0, 100), Trait.WHOLE_CHAIN: (0, 10), Trait.ELECTRONIC: (0, 5)},
)
_FACTORY_GOODS = Believable(
    0,
    8,
    "Auxiliaries and process gases do not weigh many times the product.",
    growth=0.8,
    unless={Trait.CHIP: (0, 2000), Trait.WHOLE_CHAIN: (0, 30)},
)
FACTORY_WASTE = Believable(
    0,
    4,
    "Even milling from the solid leaves only a few times the product as waste.",
    growth=1,
    allowance=0.005,
    unless={Trait.CHIP: (0, 100)},
)
_SUPPLIES = Believable(
    0,
    100,
    "Paper, detergent and the like come to some tens of times the product's mass in its life.",
    growth=1,
    allowance=0.5,
)
_WATER_IN_USE = Believable(0, 100, "That is 100 t of water for each kilogram.", growth=1)
_FUEL_IN_USE = Believable(0, 20_000, "That is what a gas water heater burns in its life.", growth=1)
_LEAK = Believable(0, 0.15, "Refrigerant is a few percent of a product's mass, even with refills.", growth=1)
_FREIGHT_ENERGY = Believable(0, 100, "Flying a kilogram round half the world takes less.", growth=1)
_DISMANTLING = Believable(0, 5, "Dismantling and shredding take far less than making.", growth=0.8)

_ENERGY_KINDS = (Kind.ELECTRICITY, Kind.FUEL, Kind.HEAT)
_GATE = (Stage.RAW_MATERIALS, Stage.MANUFACTURING)
ANY_GOODS = (*(kind for kind in Kind if kind in GOODS), Kind.OTHER)
AMOUNTS: Mapping[tuple[Stage, Kind, str], Believable] = {
    **{(stage, Kind.ELECTRICITY, ENERGY): FACTORY_POWER for stage in _GATE},
    **{(stage, kind, ENERGY): FACTORY_FUEL for stage in _GATE for kind in (Kind.FUEL, Kind.HEAT)},
    **{(stage, kind, VOLUME): _FACTORY_WATER for stage in _GATE for kind in (Kind.WATER, Kind.WASTE_WATER)},
    **{(stage, Kind.WASTE, MASS): FACTORY_WASTE for stage in _GATE},
    **{(Stage.MANUFACTURING, kind, MASS): _FACTORY_GOODS for kind in (*ANY_GOODS, Kind.FUEL)},
    **{(Stage.DISTRIBUTION, kind, ENERGY): _FREIGHT_ENERGY for kind in _ENERGY_KINDS},
    **{(Stage.USE, kind, MASS): _SUPPLIES for kind in (*ANY_GOODS, Kind.WASTE)},
    **{(Stage.USE, kind, VOLUME): _WATER_IN_USE for kind in (Kind.WATER, Kind.WASTE_WATER)},
    **{(Stage.USE, kind, ENERGY): _FUEL_IN_USE for kind in (Kind.FUEL, Kind.HEAT)},
    **{(stage, Kind.DIRECT, MASS): _LEAK for stage in (Stage.USE, Stage.END_OF_LIFE)},
    **{(Stage.END_OF_LIFE, kind, ENERGY): _DISMANTLING for kind in _ENERGY_KINDS},
}

# In kgCO2e, since gases differ ten thousand times in GWP.
FACTORY_GASES = Believable(
    0,
    15,
    "Filling losses and process gases usually weigh less than a product's materials, but for etching chips and panels.",
    growth=0.8,
    unless={Trait.CHIP: (0, 3000), Trait.WHOLE_CHAIN: (0, 75), Trait.ELECTRONIC: (0, 75)},
)
PACKAGING = Believable(
    0,
    4,
    "A small product's packaging may outweigh it many times, and a large one's is lighter than it.",
    growth=0.65,
    allowance=0.5,
)

# Factors that a user or a supplier gives, in kgCO2e for one kg, kWh, m³, m², m, GB or t·km.

PIECE_FACTOR = Believable(
    0,
    400,
    "A piece's footprint grows with its mass: at most some 6 kgCO2e for 1 g and 400 for 1 kg, and several times that "
    "for chips.",
    growth=0.6,
    unless={Trait.PRECIOUS: (0, 50_000), Trait.CHIP: (0, 3000), Trait.HOLDS_CHIPS: (0, 2000)},
)
GOODS_FACTOR = Believable(
    0.1,
    400,
    "In the library, a kilogram of plastic, common metal or paper has 0.3 to 40, of electronics up to 732, and of gold "
    "up to 26,800.",
    unless={
        Trait.PRECIOUS: (0.1, 100_000),
        Trait.CHIP: (10, 20_000),
        Trait.ELECTRONIC: (1.5, 2000),
        Trait.HOLDS_CHIPS: (0.1, 5000),
        Trait.CRUDE: (0.00005, 20),
        Trait.BULK: (0.1, 100),
    },
)
POWER_FACTOR = Believable(0.003, 1.6, "In the library, power has from 0.0065 kgCO2e/kWh for nuclear to 0.944 for coal.")
_HEAT = Believable(0.004, 1.5, "A kWh of heat from coal has some 0.35 kgCO2e, and less else.")
_BURNT = Believable(0.01, 8, "A kilogram of pure carbon burns to 3.67 kg of CO2.")
_BURNT_VOLUME = Believable(0.02, 5000, "From a cubic metre of gas to one of fuel oil.")
_TREATED = Believable(0, 8, "The library's highest is 2.97 for burning a kilogram of plastic.")
_WATER = Believable(0, 30, "In the library, a cubic metre has 0.17 to 0.55.")
_WATER_MASS = Believable(0, 0.03, _WATER.reason)
_CARRIED = Believable(
    0.002,
    4,
    "In the library, a tonne-kilometre has from 0.0055 by sea to 1.47 by air.",
    unless={Trait.BY_AIR: (0.2, 8), Trait.BY_SEA: (0.001, 0.5)},
)
_RELEASED = Believable(0, 30_000, "SF6 has the highest GWP, some 25,000.")
_OTHER_GOODS = {
    ENERGY: Believable(0.003, 500, "In the library, a kWh of battery has 61 to 88."),
    VOLUME: Believable(0, 100_000, "That is a cubic metre of metal."),
    "area": Believable(
        0.005,
        3000,
        "In the library, a square metre has from 0.09 for tape to 32,500 for dies.",
        unless={Trait.CHIP: (500, 200_000), Trait.ELECTRONIC: (2, 3000), Trait.HOLDS_CHIPS: (0.005, 200_000)},
    ),
    "length": Believable(0.0005, 15, "In the library, a metre of cable has 0.02 to 0.38."),
    "storage": Believable(0.001, 2, "In the library, a GB has 0.005 to 0.6."),
}
FACTORS: Mapping[tuple[Kind, str], Believable] = {
    **{(kind, MASS): GOODS_FACTOR for kind in (*ANY_GOODS, Kind.CREDIT)},
    **{(kind, dimension): limits for kind in ANY_GOODS for dimension, limits in _OTHER_GOODS.items()},
    (Kind.ELECTRICITY, ENERGY): POWER_FACTOR,
    **{(kind, ENERGY): _HEAT for kind in (Kind.FUEL, Kind.HEAT)},
    **{(kind, MASS): _BURNT for kind in (Kind.FUEL, Kind.HEAT)},
    (Kind.FUEL, VOLUME): _BURNT_VOLUME,
    **{(kind, MASS): _TREATED for kind in (Kind.WASTE, Kind.WASTE_GAS, Kind.WASTE_WATER)},
    (Kind.WATER, MASS): _WATER_MASS,
    **{(kind, VOLUME): _WATER for kind in (Kind.WATER, Kind.WASTE_WATER, Kind.WASTE_GAS)},
    (Kind.TRANSPORT, FREIGHT): _CARRIED,
    **{(kind, MASS): _RELEASED for kind in (Kind.DIRECT, Kind.PROCESS_GAS)},
}

# Stages, in kgCO2e. The use stage is without the electricity of its use model.

GATE = Believable(
    0.2,
    600,
    "From cradle to gate, published phones have up to 400 kgCO2e a kilogram, servers 50 and appliances a few.",
    growth=0.6,
    unless={
        Trait.PRECIOUS: (0.2, 50_000),
        Trait.CHIP: (0.2, 4000),
        Trait.HOLDS_CHIPS: (0.02, 2000),
        Trait.HEATER: (0.2, 120),
    },
)
STAGES: Mapping[Stage, Believable] = {
    Stage.DISTRIBUTION: Believable(
        0, 40, "Flying a kilogram round half the world gives under 40 kgCO2e.", growth=1, allowance=5
    ),
    Stage.USE: Believable(
        0, 500, "Supplies and repairs lie within it, even a printer's paper and cartridges.", growth=0.8, allowance=5
    ),
    Stage.END_OF_LIFE: Believable(
        -NO_LIMIT,
        12,
        "Burning all of it and its packaging gives a few kgCO2e for each kilogram.",
        growth=1,
        allowance=2,
    ),
}
