import pytest

from hyphenator.review.measures import measure, split_point_measure


def test_muellers_example():
    result = measure({"trAnsf3rIN": (5, 7), "wEt": ()}, [(4, 7), ()])
    assert (result["word_accuracy"], result["syllable_accuracy"], result["boundary_accuracy"]) == (
        50,
        50,
        75,
    )
    assert (result["precision"], result["recall"], result["f1"]) == (50, 50, 50)
    assert [(each["kind"], each["context"]) for each in result["errors"]] == [
        ("wrong", "n-sf"),
        ("missed", "s-f3"),
    ]


def test_bonas_examples():
    assert split_point_measure({1, 3, 5}, {2, 3, 6}) == pytest.approx(1 / 3)
    assert split_point_measure({1, 3, 5}, {2, 3, 5}) == pytest.approx(2 / 3)
    assert split_point_measure(set(), set()) == 1


def test_reference_breaks_outside_the_minimums_do_not_count(english, write):
    result = english.evaluate(write("reference.txt", "hy-phen-ation\na-bout\nta-ble\nproj-ect\n"))
    assert (result["words"], result["precision"], result["recall"]) == (4, 100, 75)


def test_each_measure_where_they_all_differ():
    reference = {"patata": (2, 4), "batata": (2, 4), "sol": (), "casa": (2,)}
    result = measure(reference, [(2,), (2,), (1,), (2,)])
    errors = result.pop("errors")
    assert result == {
        "words": 4,
        "precision": 75,
        "recall": 60,
        "f1": 66.67,
        "word_accuracy": 25,
        "syllable_accuracy": 44.44,
        "boundary_accuracy": 77.78,
        "split_point": 75,
    }
    assert [tuple(each.values()) for each in errors] == [
        ("missed", "a-ta", 2, "pa-tata", "pa-ta-ta"),
        ("wrong", "s-ol", 1, "s-ol", "sol"),
    ]


@pytest.mark.parametrize(("wanted", "score"), [((), 100), ((2,), 0)])
def test_finding_no_breaks_is_right_only_where_there_are_none(wanted, score):
    result = measure({"casa": wanted}, [()])
    assert [result[key] for key in ("precision", "recall", "f1")] == [score] * 3
