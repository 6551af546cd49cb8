"""Rank selection, with a fitness that sees the cost.

A parent's chance depends on its place in the order, not
on how far ahead it is. So one very fit chromosome cannot
take over the population at once.
"""


def fitness(route, problem):
    # Higher is better. Only the memetic GA has late routes.
    return -route.cost - 100 * route.minutes_late


def select(fitnesses, rng):
    places = range(len(fitnesses))
    worst_first = sorted(places, key=fitnesses.__getitem__)
    # The worst has one ticket, the next two, and so on.
    tickets = range(1, len(fitnesses) + 1)
    return rng.choices(worst_first, weights=tickets)[0]
