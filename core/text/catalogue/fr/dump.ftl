dump-damaged-dump = Ses événements sont endommagés, ou ne sont pas au format des archives de treason.
dump-no-card-lost = { $name } aurait dû perdre une carte, et l’état suivant n’en montre aucune.
dump-other-snapshot = Les cartes { ELIDED($name, "de ", "d’") } ne correspondent pas à l’état suivant.
