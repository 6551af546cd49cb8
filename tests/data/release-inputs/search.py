import random

import steps


def search(problem, rng):
    while True:
        problem.evaluate(rng.sample(problem.inner, random.randint(1, steps.MOST)))
