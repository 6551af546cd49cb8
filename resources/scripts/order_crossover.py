"""Order crossover (OX), for chromosomes of any length.

A child keeps a slice of one parent. The other parent's
points fill the places around it, in their own order.
No point is taken twice, so this crossover never fails.
"""


def child_of(keeper, filler, rng):
    cuts = [rng.randint(0, len(keeper)) for _ in range(2)]
    start, end = sorted(cuts)
    kept = keeper[start:end]
    rest = [p for p in filler if p not in kept]
    # The child is as long as the filler, if there is room.
    free = max(0, len(filler) - len(kept))
    before = min(start, free)
    after = free - before
    return rest[:before] + kept + rest[len(rest) - after:]


def crossover(first, second, problem, rng):
    return (child_of(first, second, rng),
            child_of(second, first, rng))
