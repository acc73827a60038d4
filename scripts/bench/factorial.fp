; Small enough to run on a tower of three evaluators.
($factorial $n ^if (^n 0 eq) 1 (^n 1 - factorial ^n *) endif) rec $factorial
5 factorial print
