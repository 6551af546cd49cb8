"""A whole search: climb by small moves, and start afresh when stuck.

The loop needs no end. evaluate() stops it once the budget is spent, and the answer is
the cheapest route that was on time.
"""

PATIENCE = 300


def score(route):
    # Lower is better: first be on time, then be cheap.
    return route.minutes_late, route.cost


def neighbour(genes, problem, rng):
    genes = list(genes)
    place = rng.randint(0, len(genes))
    unused = [point for point in problem.inner if point not in genes]
    new = [rng.choice(unused)] if unused and rng.random() < 0.7 else []
    # Cut out no gene or one, and put in no point or one.
    genes[place:place + rng.randint(0 if new else 1, 1)] = new
    return genes


def search(problem, rng):
    while True:
        here = problem.evaluate(rng.sample(problem.inner, min(2, len(problem.inner))))
        failures = 0
        while failures < PATIENCE:
            there = problem.evaluate(neighbour(here.genes, problem, rng))
            if score(there) < score(here):
                here, failures = there, 0
            else:
                failures += 1
