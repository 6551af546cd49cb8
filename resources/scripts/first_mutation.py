"""Your own mutation. Change it, save, and compare.

genes    the route's points, without its two ends
problem  origin, destination, inner (all other ids),
         position(id), distance(a, b), evaluate(genes)
rng      the dice. With them, one seed gives one run
"""


def mutate(genes, problem, rng):
    # Put an unused point into a random place.
    unused = [p for p in problem.inner if p not in genes]
    if unused:
        place = rng.randint(0, len(genes))
        genes.insert(place, rng.choice(unused))
    return genes
