"""Fit the default method's weights.json, part by part. Run the parts in this order.

The means come from `panel`; the variances and the confidence from `panel` and `wider`.
"""

import json
import random
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from interviews import MINIMUMS, speaker
from panel import chosen, languages

from hyphenator.boundaries.auto import weights
from hyphenator.boundaries.auto.confidence import confidence_features
from hyphenator.boundaries.auto.cuts import SLIP
from hyphenator.boundaries.auto.design import DesignMatrix
from hyphenator.boundaries.auto.fitting import Answers, fit, minimise
from hyphenator.boundaries.auto.kinds import group_of, is_taught
from hyphenator.boundaries.auto.places import place_features

EPISODES = 3000
USUAL = -2.0  # the log variance that a group starts from, and is drawn back to


def scored(folder: Path) -> Answers:
    language = speaker(folder)
    return Answers(DesignMatrix(language.evidence, language.test), language.right, MINIMUMS, 0.003)


def means() -> dict[str, float]:
    """Only the general evidence: nothing that names a letter has a weight before any example."""
    tests = list(map(scored, languages()))
    found = {name for test in tests for name in test.design.names if not is_taught(name)}
    names = sorted(found - set(weights.BY_MEANING))
    number = {name: n for n, name in enumerate(names)}
    places = [np.array([number.get(name, -1) for name in test.design.names]) for test in tests]

    def objective(point: np.ndarray) -> tuple[float, np.ndarray]:
        value, slope = point @ point / 2, np.append(point, 0)
        for test, place in zip(tests, places, strict=True):
            loss, gradient = test.loss(np.append(point, 0)[place])
            value += loss
            np.add.at(slope, place, gradient)
        return value, slope[:-1]

    start = np.array([weights.WEIGHTS.get(name, 0.0) for name in names])
    return dict(zip(names, minimise(objective, start).tolist(), strict=True))


def _solved(
    design: DesignMatrix, fitted: np.ndarray, spread: np.ndarray, goal: np.ndarray
) -> np.ndarray:
    """The inverse of the fit's Hessian times `goal`, by conjugate gradients."""
    chances = design.chances(fitted)
    point, rest, direction = np.zeros(len(goal)), goal, goal
    for _ in range(25):
        moved = design.scores(direction * spread)
        moved -= design.by_site(chances * moved)[design.site_of]
        bent = direction + spread * design.totals(chances * moved)
        step = rest @ rest / (direction @ bent + 1e-30)
        point, earlier, rest = point + step * direction, rest, rest - step * bent
        direction = rest + direction * (rest @ rest) / (earlier @ earlier + 1e-30)
    return point


def variances() -> dict[str, float]:
    """Learn from a few words of a language, and move each variance to do better on the rest."""
    tests = {folder: scored(folder) for folder in languages() + languages("wider")}
    numbers = {
        key: {name: n for n, name in enumerate(test.design.names)} for key, test in tests.items()
    }
    priors = {key: test.design.vector(weights.WEIGHTS) for key, test in tests.items()}
    chance, logs, steepness = random.Random(0), {}, Counter()
    for episode in range(EPISODES):
        folder = chance.choice(list(tests))
        language = speaker(folder)
        design = DesignMatrix(
            language.evidence, chance.sample(language.pool, chance.choice([20, 30, 40, 60, 200]))
        )
        groups, prior = list(map(group_of, design.names)), design.vector(weights.WEIGHTS)
        spread = np.exp([logs.get(group, USUAL) / 2 for group in groups])
        fitted = fit(Answers(design, language.right, MINIMUMS, SLIP), prior, spread**2)
        place = np.array([numbers[folder].get(name, -1) for name in design.names])
        whole = priors[folder].copy()
        whole[place[place >= 0]] = fitted[place >= 0]
        gradient = tests[folder].loss(whole)[1][place] * (place >= 0) / len(tests[folder].shows)
        effects = _solved(design, fitted, spread, gradient * spread) * (fitted - prior) / spread
        slopes = Counter()
        for group, effect in zip(groups, effects.tolist(), strict=True):
            slopes[group] += effect
        for group, slope in slopes.items():
            steepness[group] = 0.99 * steepness[group] + 0.01 * slope**2
            scale = (steepness[group] / (1 - 0.99 ** (episode + 1))) ** 0.5 + 1e-9
            old = logs.get(group, USUAL)
            step = 0.06 * (1.1 - episode / EPISODES) * np.clip(slope / scale, -4, 4)
            logs[group] = old - step - 0.0005 * (old - USUAL)
    return {group: max(float(np.exp(value)), 0.001) for group, value in logs.items()}


def _printed_breaks(folder: Path) -> tuple[list[str], np.ndarray, np.ndarray]:
    """The signs of doubt at each break, after different numbers of answers, and if it is right."""
    language, tables, outcomes = speaker(folder), [], []
    design = DesignMatrix(language.evidence, language.test)
    visible, marked = design.visible(MINIMUMS), design.marked(language.right)
    places = place_features(design.sites, language.evidence.lexicon)
    at_random = [{word: language.right[word] for word in language.pool[:n]} for n in (20, 200)]
    for answers in [*map(language.interview, (0, 0, 8, 20, 24, 60)), *at_random]:
        model = language.model(answers)
        verdicts = model.judge(language.test)
        found = confidence_features(
            language.evidence, model.experience, design.sites, verdicts.chances, places
        )
        signs = {name: found.spread(each) for name, each in found.of_contexts.items()}
        signs |= found.of_cuts
        rows = verdicts.winners()[visible[verdicts.winners()]]
        tables.append(np.stack([values[rows] for values in signs.values()], 1))
        outcomes.append(marked[rows])
    return list(signs), np.concatenate(tables), np.concatenate(outcomes)


def confidence() -> dict[str, float]:
    with ProcessPoolExecutor() as pool:
        names, tables, outcomes = zip(
            *pool.map(_printed_breaks, languages() + languages("wider")), strict=True
        )
    table, right = np.concatenate(tables), np.concatenate(outcomes)
    point = np.zeros(table.shape[1])
    for _ in range(15):  # Newton's method. The penalty is high, since a language's rows are alike.
        chances = 1 / (1 + np.exp(-table @ point))
        hessian = (table.T * chances * (1 - chances)) @ table + 30 * np.eye(len(point))
        point += np.linalg.solve(hessian, table.T @ (right - chances) - 30 * point)
    return dict(zip(names[0], point.tolist(), strict=True))


if __name__ == "__main__":
    tables = {means: weights.WEIGHTS, variances: weights.VARIANCES, confidence: weights.CONFIDENCE}
    for part in chosen(*tables):
        values = {name: round(value, 3) for name, value in sorted(part().items())}
        tables[part].update(values)
        stored = json.loads(weights.FILE.read_text("utf-8")) | {part.__name__: values}
        weights.FILE.write_text(json.dumps(stored, ensure_ascii=False, indent=1) + "\n", "utf-8")
