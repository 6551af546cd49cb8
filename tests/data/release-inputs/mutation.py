def mutate(genes, problem, rng):
    return rng.sample(problem.inner, 2)
