variant-unknown-rule = La règle '{ $rule }' n’existe pas. Les règles sont inquisiteur, réforme et copies.
variant-copies-range = La règle copies accepte de { $least } à { $most } de chaque personnage, pas { $copies }.
variant-deck-too-small = Avec la règle copies à { $copies }, le jeu est trop petit pour { $seats } joueurs.
variant-not-in-the-paper = Le modèle de l’article ne couvre que le jeu de base, de 2 à 6 joueurs, avec trois de chaque personnage.
