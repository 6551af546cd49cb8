"""The paper's GA as one would write it on DEAP, with its legs cached: a baseline for script_bench.

Arguments: a generated scenario, which has no zones and the default parameters, and then a trip as origin,
destination, release, deadline and kg. Prints the search's milliseconds of processor time, its best cost, and the
best genes.
"""
import functools
import json
import math
import random
import sys
import time

from deap import base, creator, tools

with open(sys.argv[1], encoding="utf-8") as file:
    CITY = json.load(file)
ORIGIN, DESTINATION, RELEASE, DEADLINE = map(int, sys.argv[2:6])
MAY_FLY = float(sys.argv[6]) <= 5
POINTS = CITY["points"]
INNER = [point for point in range(len(POINTS)) if point not in (ORIGIN, DESTINATION)]
DAY = {name: row if isinstance(row, list) else [row] * 48 for name, row in CITY["slots"].items()}
POPULATION, GENERATIONS, RANGE_KM = 100, 200, 20


@functools.cache
def distance(start, end):
    return math.hypot(POINTS[start]["x"] - POINTS[end]["x"], POINTS[start]["y"] - POINTS[end]["y"])


@functools.cache
def mean(name, slot, count):
    return sum(DAY[name][(slot + step) % 48] for step in range(count)) / count


@functools.cache
def leg(start, end, flies, depart):
    """Its minutes, its cost and the minute when the parcel is ready again, or None."""
    km = distance(start, end)
    if flies and (km > RANGE_KM or not MAY_FLY):
        return None
    share = math.sqrt(POINTS[start].get("activity", 1) * POINTS[end].get("activity", 1)) * math.exp(-km / 10)
    slot = depart // 30
    for count in range(1, 13):
        weather = 0.2 * mean("weather", slot, count)
        flow = share * mean("drone_flow" if flies else "vehicle_flow", slot, count)
        if flies:
            speed = 60 * math.exp(-weather)
        else:
            speed = mean("vehicle_speed_kmh", slot, count) / math.log(math.e + math.exp(weather)) / 1.3
        minutes = max(1, 60 * km / (speed * math.exp(-((flow - 1.5) ** 2))))
        if depart + minutes <= (slot + count) * 30:
            return minutes, minutes * (1.6 if flies else 0.5), math.ceil(depart + minutes)
    return None


def when_ready(links):
    """The cost of stage 2's second case."""
    ready, cost = RELEASE, 0
    for link in links:
        choices = [each for each in (leg(*link, False, ready), leg(*link, True, ready)) if each]
        if not choices:
            return math.inf
        _, price, ready = min(choices, key=lambda each: each[1])
        cost += price
    return cost if ready <= DEADLINE else math.inf


def evaluate(member):
    """Both stages. False where the chromosome is invalid."""
    links = list(zip([ORIGIN, *member], [*member, DESTINATION]))
    departs, drives = [RELEASE], []
    for link in links:
        drive = leg(*link, False, departs[-1])
        if drive is None or drive[2] > DEADLINE:
            return False
        drives.append(drive)
        departs.append(drive[2])
    departs[-1] = DEADLINE
    cost = flights = 0
    for link, drive, depart, needed in zip(links, drives, departs, departs[1:]):
        flight = leg(*link, True, depart)
        flies = flight is not None and flight[1] < drive[1] and flight[2] <= needed
        cost += flight[1] if flies else drive[1]
        flights += flies
    if flights / len(links) * (1 - math.exp(cost - sum(drive[1] for drive in drives))) < 0.5:
        cost = min(cost, when_ready(links))
    slow = sum(drive[0] > 60 for drive in drives)
    far = sum(distance(*link) > RANGE_KM for link in links)
    member.cost = cost
    member.fitness.values = ((1 - slow / (len(links) + 1)) * (1 - far / (len(links) + 1)),)
    return True


def drawn_genes():
    """A random chromosome, or None. Like the built-in GA, it stops drawing as soon as a vehicle would be late."""
    genes, here, ready = [], ORIGIN, RELEASE
    for _ in range(random.randint(0, 10)):
        point = random.choice(INNER)
        while point in genes:
            point = random.choice(INNER)
        drive = leg(here, point, False, ready)
        if drive is None or drive[2] > DEADLINE:
            return None
        genes.append(point)
        here, ready = point, drive[2]
    drive = leg(here, DESTINATION, False, ready)
    return genes if drive is not None and drive[2] <= DEADLINE else None


def crossed(first, second):
    one, other = list(first), list(second)
    shorter = min(len(one), len(other))
    is_similar = shorter > 0 and len(set(one) & set(other)) ** 2 / (len(one) * len(other)) >= 0.5
    if random.random() < 0.5:
        count = 1 if is_similar else random.randint(min(2, shorter), shorter)
        for here, there in zip(random.sample(range(len(one)), count), random.sample(range(len(other)), count)):
            one[here], other[there] = other[there], one[here]
    elif is_similar:
        for child in (one, other):
            if len(child) > 1:
                here, there = random.sample(range(len(child)), 2)
                child[here], child[there] = child[there], child[here]
    else:
        tools.cxMessyOnePoint(one, other)
    return [child if len(set(child)) == len(child) else list(parent) for child, parent in ((one, first), (other, second))]


def children_of(parents):
    children = []
    for _ in range(POPULATION // 2):
        couple = tools.selTournament(parents, 2, tournsize=2)
        for genes in crossed(*couple) if random.random() < 0.8 else map(list, couple):
            if genes and random.random() < 0.2:
                genes[random.randrange(len(genes))] = random.choice([each for each in INNER if each not in genes])
            children.append(couple[couple.index(genes)] if genes in couple else creator.Member(genes))
    return [child for child in children[: POPULATION - 1] if child.fitness.valid or evaluate(child)]


def search():
    members, best = [], (math.inf, [])
    for _ in range(GENERATIONS + 1):
        if members:
            members = tools.selBest(members, 1) + children_of(members)
        for _ in range(20 * POPULATION):
            if len(members) == POPULATION:
                break
            genes = drawn_genes()
            if genes is not None and evaluate(drawn := creator.Member(genes)):
                members.append(drawn)
        best = min([best] + [(member.cost, list(member)) for member in members])
    return best


creator.create("Worth", base.Fitness, weights=(1,))
creator.create("Member", list, fitness=creator.Worth)
if __name__ == "__main__":
    random.seed(1)
    started = time.process_time()
    least, best_genes = search()
    print(1000 * (time.process_time() - started), least, *best_genes)
