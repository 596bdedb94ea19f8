"""One package for each subject. None imports another: what two of them need is in `solvers.mechanics`."""
