"""A row of a bill of materials as a kind of part: what the row says, and what is recognised from that."""

from dataclasses import dataclass
from typing import NamedTuple

from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Term


class PartClass(Term):
    """The workbook's 部件种类."""

    RESISTOR = "电阻", "Resistor"
    CAPACITOR = "电容", "Capacitor"
    INDUCTOR = "电感", "Inductor"
    DIODE = "二极管", "Diode"
    LED = "发光二极管", "LED"
    TRANSISTOR = "晶体管", "Transistor"
    IC = "集成电路", "IC"
    CRYSTAL = "晶振", "Crystal"
    CONNECTOR = "连接器", "Connector"
    SWITCH = "开关", "Switch"
    PCB = "印制板", "PCB"
    MODULE = "模组", "Module"
    DISPLAY = "显示屏", "Display"
    BATTERY = "电池", "Battery"
    MOTOR = "电机", "Motor"
    ACOUSTIC = "电声器件", "Acoustic"
    CABLE = "线缆", "Cable"
    FASTENER = "紧固件", "Fastener"
    METAL = "金属件", "Metal"
    PLASTIC = "塑胶件", "Plastic"
    PACKAGING = "包装", "Packaging"
    CONSUMABLE = "辅料", "Consumable"
    OTHER = "其他", "Other"
    NONE = "不计入", "Not counted", "none"  # not fitted, an alternate, a hole or a test pad


class PartName(NamedTuple):
    """The words by which staff know a part."""

    code: str
    name: str
    spec: str
    package: str

    @property
    def key(self) -> tuple[str, ...]:
        """As a parts list tells parts apart: by code, or else by name and specification."""
        return (name_key(self.code),) if self.code else (name_key(self.name), name_key(self.spec))

    @property
    def details(self) -> str:
        return " ".join(filter(None, (self.spec, self.package)))


class Description(NamedTuple):
    """A row's own words for a part. Equal descriptions are recognised alike, so they can be cached."""

    name: str = ""
    spec: str = ""
    package: str = ""
    designators: str = ""
    material: str = ""
    forming: str = ""
    stated_class: PartClass | None = None
    unit: str = ""  # of its quantity, as typed
    mass_kg: float | None = None  # of one piece, where a cell gives it

    @property
    def words(self) -> str:
        return f"{self.name}; {self.spec}"


@dataclass(frozen=True, slots=True)
class Component:
    """What is recognised of a part. None or blank means unsure or not stated."""

    part_class: PartClass | None = None
    variety: str = ""  # within its class, such as `electrolytic` or `usb-c`; recognition's names.csv lists them
    package: str | None = None  # the imperial code for a chip part, else a family with its pins, such as `LQFP-48`
    family: str = ""  # the package without its pins: `chip`, `LQFP`, `SOT-23`
    mounting: str = ""  # `smd` or `tht` (through-hole)
    pins: int | None = None  # of a package or connector
    size_mm: tuple[float, ...] = ()  # length, width and height, as many as are stated
    diameter_mm: float | None = None  # of a can, a speaker, a magnet, a rod or a screw's thread
    length_mm: float | None = None  # of a wire, a screw, a rod or a motor's body, or a can's height
    thickness_mm: float | None = None  # of a board or sheet
    mass_kg: float | None = None  # of one piece, where the text states it
    material: str = ""  # a name that the factor library may know
    forming: str = ""  # the step that gives it its shape, such as `injection` or `stamping`
    formings: tuple[str, ...] = ()  # every step in order, with finishes such as `plating` or `anodising`
    recycled: float | None = None  # the share of its material that is recycled, from 0 to 1
    grammage: float | None = None  # of paper or board, in g/m²
    capacitance_f: float | None = None
    voltage_v: float | None = None  # of a capacitor or battery
    power_w: float | None = None  # of a power supply
    memory_gb: float | None = None  # gigabytes, also where the text gives bits
    layers: int | None = None  # of a bare board
    boards_per_panel: int | None = None  # given only where `size_mm` is the panel's
    capacity_mah: float | None = None
    energy_wh: float | None = None  # as stated, never worked out from the capacity
    cells: int | None = None  # in a battery pack: 3S2P is 6
    diagonal_in: float | None = None
    conductor_mm2: float | None = None  # of one core, also where the text gives AWG
    cores: int | None = None
    head: str = ""  # of a screw: `pan`, `countersunk`, `socket`, `button`, `hex` or `none`
