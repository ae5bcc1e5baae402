-- A circle meets a hyperbola, in Macaulay2's notation.
R = QQ[x, y];
I = ideal(x^2 + y^2 - 4, x*y - 1)
