"""Those whom a works deals with, each typed once: suppliers, clients, and the words that a client reads in English."""

from dataclasses import replace

from cfp_xl.model.terms import Language
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.tables import Role, Table
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.info import FIELDS

_CONTACT = (FIELDS["contact"], FIELDS["phone"], FIELDS["address"])

SUPPLIERS = Table(
    "suppliers",
    Role.SUPPLIERS,
    Text("供应商", "Suppliers"),
    Text(
        "每家供应商一行。它供的所有物料都用这里的运输和邮箱，不用逐个填。没列出的可合成一行“其他供应商”。",
        "One row for each supplier. All of its parts take their transport and address from here. "
        "One row for Other suppliers serves all the rest.",
    ),
    (
        replace(c.SUPPLIER, hint=Text("与 BOM 或物料库里的一致", "As in the bills or parts library"), required=True),
        *(c.SUPPLIER_EMAIL, c.MODE, c.DISTANCE, *c.folded(c.VEHICLE, c.REMARK)),
    ),
    (c.SERIAL, c.SOURCE, *_CONTACT),
    aliases=("供应商清单", "供应商名录"),
)

_LANGUAGE = c.choice("lang", "语言", "Language", Language, matters=False)
CLIENTS = Table(
    "clients",
    Role.CLIENTS,
    Text("客户", "Clients"),
    Text(
        "每个客户一行。每个客户得到一封邮件，里面只有它的型号。",
        "One row for each client. Each gets one mail, with its own models alone.",
    ),
    (FIELDS["client"], FIELDS["client_email"], _LANGUAGE, c.APPLIES),
    (c.SERIAL, c.REMARK, *_CONTACT),
    aliases=("客户清单", "客户名录"),
)

TRANSLATIONS = Table(
    "translations",
    Role.TRANSLATIONS,
    Text("英文名称", "English names"),
    Text(
        "读英文的客户会看到的名称和说明。可以先不填：程序会问还缺哪些。",
        "Names and other words of yours, as a client reads them in English. The program asks for any that it lacks.",
    ),
    (
        c.text("name", "中文", "Chinese", Text("照抄原文", "As typed elsewhere"), matters=False),
        c.text("english", "英文", "English", matters=False),
    ),
    (c.SERIAL, c.REMARK),
)
