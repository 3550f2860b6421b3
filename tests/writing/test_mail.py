import email
from email.header import decode_header, make_header

import pytest

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from cfp_xl.locale import mail as mail_words
from cfp_xl.model.inventory.supply import AskedPart, Inquiry
from cfp_xl.model.results.delivery import Client
from cfp_xl.review.disclosure import disclose
from cfp_xl.writing.client import card_of
from cfp_xl.writing.mail import Attachment, client_mail, is_untouched_mail, request_mail, split_addresses
from tests.building import save, sheets
from tests.disclosing import disclosed, parsed_mail, three_stages

FILES = {mail_words.WORKBOOK: b"PK\x00book", mail_words.REPORT: b"PK\xffreport"}
HEADERS = ["X-Cfp-Xl-Digest", "X-Unsent", "X-Mailer", "To", "Subject", "MIME-Version", "Content-Type"]
FAULTY = "名称|数量|单位|因子值|因子单位\n外壳|很多|kg|1|kgCO2e/kg"


def drafted(shown=None, to="a@example.com", lang="zh"):
    card = card_of(shown or disclose(three_stages()), lang)
    attached = [Attachment(kind, card.title, content) for kind, content in FILES.items()]
    return client_mail(Client("", to, lang), [card], attached)


def mailed(folder, **content):
    """The draft of one workbook, if it has any, and its findings about the address."""
    (outcome,) = run_batch(
        [save(folder / "a.xlsx", sheets(**content))], Options(folder / "out", client=True, mail=True)
    ).outcomes
    about = [(found.code, str(found.place)) for found in outcome.findings if found.code.startswith("recipient")]
    return parsed_mail(outcome.outputs["mail"].read_bytes()) if "mail" in outcome.outputs else None, about


def test_a_draft_is_unsent_and_carries_the_clients_files():
    mail = parsed_mail(drafted(to="a@example.com；张三 <b@example.cn>"))
    assert (mail["X-Unsent"], mail["X-Mailer"], mail["To"]) == ("1", "cfp-xl", "a@example.com, b@example.cn")
    assert mail["Subject"] == "产品碳足迹：路由器 R-1"
    assert [(part.get_filename(), part.get_content()) for part in mail.iter_attachments()] == [
        ("路由器 R-1 碳足迹声明.xlsx", b"PK\x00book"),
        ("路由器 R-1 碳足迹报告.docx", b"PK\xffreport"),
    ]
    assert "300.02 kgCO2e" in mail.get_body().get_content()
    assert not any(part.defects for part in mail.walk())


@pytest.mark.parametrize("product", ["路由器", "长" * 50, "😀" * 50])
def test_an_attachment_keeps_a_long_name(product):
    names = [
        part.get_filename() for part in parsed_mail(drafted(disclosed(info={"产品名称": product}))).iter_attachments()
    ]
    assert [name.startswith(product) for name in names] == [True, True]


@pytest.mark.parametrize("product", ["路由器", "😀" * 50])
def test_an_attachment_is_named_for_old_and_new_mail_programs(product):
    draft = drafted(disclosed(info={"产品名称": product}))
    for part in email.message_from_bytes(draft).get_payload()[1:]:
        assert part.get_param("name").startswith("=?utf-8?b?")
        assert str(make_header(decode_header(part.get_param("name")))) == part.get_filename()
    assert b"filename*0" not in draft
    assert max(map(len, draft.splitlines())) < 998


def test_any_edit_shows():
    assert is_untouched_mail(drafted())
    assert not is_untouched_mail(drafted().replace(b"a@example.com", b"b@example.com"))


def test_a_draft_is_the_same_every_time():
    assert drafted(lang="en") == drafted(lang="en")
    assert parsed_mail(drafted()).keys() == HEADERS


@pytest.mark.parametrize(
    "name",
    [
        "路由器\r\nBcc: x@example.org",
        "a\u2028Bcc: x@example.org\x85\x00",
        "=?utf-8?q?a=0D=0ABcc:_x@example.org?=",
        '../..\\a"; filename="b.exe',
        "很长的名称" * 400,
    ],
    ids=["new line", "other breaks", "encoded word", "path", "long"],
)
def test_no_product_name_adds_a_header_or_a_path(name):
    content = drafted(disclosed(info={"产品名称": name}))
    mail = parsed_mail(content)
    assert mail.keys() == HEADERS
    assert "\n" not in mail["Subject"]
    assert content.isascii()
    assert max(map(len, content.split(b"\r\n"))) <= 998
    names = [part.get_filename() for part in mail.iter_attachments()]
    assert [name[-5:] for name in names] == [".xlsx", ".docx"]
    assert not any(name.startswith(".") or set(name) & set('/\\:"\r\n') or len(name.encode()) > 255 for name in names)


@pytest.mark.parametrize(
    ("text", "good", "bad"),
    [
        ("a@x.com, b@x.com；c@x.com、d@x.com\ne@x.com f@x.com", [f"{each}@x.com" for each in "abcdef"], []),
        ('"Wang, Li" <li@x.com>; mailto:a@x.com; a@x.com;', ["li@x.com", "a@x.com"], []),
        ("ａ＠ｘ．ｃｏｍ", ["a@x.com"], []),
        ("a@x.com\r\nBcc: b@y.com", ["a@x.com"], ["Bcc: b@y.com"]),
        ("a@x.com Bcc: b@y.com", [], ["a@x.com Bcc: b@y.com"]),
        ("王工; a@x; a..b@x.com; 王@x.com", [], ["王工", "a@x", "a..b@x.com", "王@x.com"]),
    ],
)
def test_addresses_as_people_type_them(text, good, bad):
    assert split_addresses(text) == (good, bad)


def test_many_recipients_all_arrive():
    addresses = [f"buyer{number}@example.com" for number in range(90)]
    content = drafted(to=";".join(addresses))
    assert [each.addr_spec for each in parsed_mail(content)["To"].addresses] == addresses
    assert max(map(len, content.split(b"\r\n"))) <= 998


@pytest.mark.parametrize(
    ("address", "expected"),
    [(None, [("recipient-missing", "None")]), ("王工", [("recipient-invalid", "基本信息!B7")]), ("a@x.com", [])],
)
def test_a_blank_or_invalid_address_is_one_warning(tmp_path, address, expected):
    mail, found = mailed(tmp_path, info={"客户邮箱": address})
    assert found == expected
    assert ("To" in mail) == (not expected)


@pytest.mark.parametrize("info", [{"物料编码": "BAT-01"}, {"模板类型": "supplier"}])
def test_a_suppliers_errors_go_back_to_that_supplier(tmp_path, info):
    contact = {"联系人": "王工", "联系邮箱": "w@example.com", "客户邮箱": "c@example.com"}
    mail, _ = mailed(tmp_path, info=info | contact, 原材料获取=FAULTY)
    assert (mail["To"], mail["X-Unsent"]) == ("w@example.com", "1")
    assert [part.get_filename()[-8:] for part in mail.iter_attachments()] == ["待更正.xlsx"]
    assert mail.get_body().get_content().startswith("王工，您好")
    assert "原材料获取!B2" in mail.get_body().get_content()


def test_a_supplier_with_no_address_is_warned_of(tmp_path):
    assert mailed(tmp_path, info={"物料编码": "BAT-01"}, 原材料获取=FAULTY)[1] == [("recipient-missing", "None")]


def test_ones_own_errors_get_no_mail(tmp_path):
    assert mailed(tmp_path, info={"联系邮箱": "w@example.com"}, 原材料获取=FAULTY) == (None, [])


@pytest.mark.parametrize(("count", "more"), [(10, False), (12, True)])
def test_a_request_lists_ten_parts_and_counts_the_rest(count, more):
    parts = tuple(AskedPart(f"K{number}", "", "", None) for number in range(count))
    mail = parsed_mail(request_mail(Inquiry("", "", "a@example.com", None, parts), b"", "zh"))
    body = mail.get_body().get_content()
    assert (body.count("- K"), "其余" in body, "其余 2 项" in body, "统计周期" in body) == (10, more, more, False)
    assert (body[:3], mail["Subject"]) == ("您好：", "请提供物料的碳足迹数据")
    assert [part.get_filename() for part in mail.iter_attachments()] == ["K0 供应商数据表.xlsx"]


def test_an_address_has_at_most_254_characters():
    longest = "a" * 248 + "@x.com"
    assert split_addresses(f"{longest}; a{longest}; < >") == ([longest], [f"a{longest}", "< >"])
