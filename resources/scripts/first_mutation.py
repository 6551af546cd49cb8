"""Your own mutation. Change something, save, and compare it with the built-in one.

genes    the ids of the points that the parcel passes, without its two ends
problem  origin, destination, inner (all other ids), position(id), distance(a, b), evaluate(genes)
rng      a random.Random. Use it, so that one seed gives one run
"""


def mutate(genes, problem, rng):
    # Put a point that the route does not use yet into a random place.
    unused = [point for point in problem.inner if point not in genes]
    if unused:
        genes.insert(rng.randint(0, len(genes)), rng.choice(unused))
    return genes
