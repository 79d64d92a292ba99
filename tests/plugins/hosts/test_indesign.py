"""InDesign itself is not run: these check the folder and the steps."""

import pytest

from ...helpers.models import toy_model


@pytest.mark.parametrize(
    ("tag", "locale"),
    [
        ("sw-KE", "sw_KE"),
        ("sw", "sw_TZ"),
        ("swh", "swh_TZ"),
        ("spa", "es_ES"),
        ("cni", "cni_PE"),
        ("sr-Latn-ME", "sr_ME"),
        ("zh-Hant", "zh_TW"),
        ("es-419", "es_ES"),
        ("de-CH-1901", "de_CH"),
        ("qaa", "qaa_ZZ"),
        ("und", "und_ZZ"),
    ],
)
def test_the_folder_the_file_and_the_steps_name_one_locale(tag, locale, tmp_path):
    dictionary, readme = toy_model("1t", tag, right=3).export("indesign", tmp_path)
    assert dictionary == tmp_path / locale / f"hyph_{locale}.dic"
    steps = " ".join(readme.read_text("utf-8").split())
    assert f"<string>{locale}</string>" in steps and "have not been run" in steps
    assert "at least 2 letters, and Before Last to at least 3" in steps


def test_the_dictionary_is_the_one_that_libhyphen_is_tested_with(spanish, tmp_path):
    [plain] = spanish.export("hunspell", tmp_path)
    assert spanish.export("indesign", tmp_path)[0].read_bytes() == plain.read_bytes()
