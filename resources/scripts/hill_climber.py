"""A whole search: climb, and start afresh when stuck.

The loop needs no end: evaluate() stops it when the budget
is spent. The answer is the cheapest route on time.
"""

PATIENCE = 300


def score(route):
    # Lower is better: first be on time, then be cheap.
    return route.minutes_late, route.cost


def neighbour(genes, problem, rng):
    genes = list(genes)
    place = rng.randint(0, len(genes))
    unused = [p for p in problem.inner if p not in genes]
    # Put in one point or none, and cut out one or none.
    adds = unused and rng.random() < 0.7
    new = [rng.choice(unused)] if adds else []
    cut = rng.randint(0 if new else 1, 1)
    genes[place:place + cut] = new
    return genes


def search(problem, rng):
    count = min(2, len(problem.inner))
    while True:
        start = rng.sample(problem.inner, count)
        here = problem.evaluate(start)
        failures = 0
        while failures < PATIENCE:
            genes = neighbour(here.genes, problem, rng)
            there = problem.evaluate(genes)
            if score(there) < score(here):
                here, failures = there, 0
            else:
                failures += 1
