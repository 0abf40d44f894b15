\\ Bare answers by PARI/GP's own routines. `one` is the 1 of the coefficients, and `alpha` the field's root.
say(v) = print(liftall(v));
gf(p, m) = alpha = ffgen(Mod(m, p), 'a); one = alpha^0;
fp(p) = one = ffgen(p, 'a)^0;
P(f) = one * Pol(f);

units(n) = [a | a <- [1 .. n - 1], gcd(a, n) == 1];
residues(q, n) = vector(q^n, i, Pol(digits(i - 1, q)));
congruence(f, g, m) = my([p, q, d] = gcdext(f, m)); if(g % d, "none", [g / d * p % (m / d), m / d]);
simultaneous(r, m) = iferr(chinese(vector(#m, i, Mod(r[i], m[i]))), e, "none");
irreducibles(q, n) = [f | f <- factor(P(x^(q^n) - x))[, 1], poldegree(f) == n];
primitives(q) = my(g = ffprimroot(one)); [g^k | k <- units(q - 1)];
orbit(a, q) = my(all = List([a]), b = a^q); while(b != a, listput(all, b); b = b^q); Vec(all);
from_roots(all) = vecprod([x - a | a <- all]);
cosets(q, n) = Set(vector(n, s, Set(vector(znorder(Mod(q, n)), i, s * q^i % n))));

generator(root, zeros, q) = from_roots(Set(concat([orbit(root^z, q) | z <- zeros])));
systematic(g, message) = my(f = message * x^poldegree(g)); f - f % g;

\\ Sugiyama's decoder for the zeros root^b, ..., root^(b + count - 1).
algebraic(root, b, count, word, n) = {
  my(s = Polrev(vector(count, j, subst(word, x, root^(b + j - 1)))), r = [x^count * one, s], t = [0, one * x^0]);
  while(poldegree(r[2]) >= count / 2, my([q, rest] = divrem(r[1], r[2])); r = [r[2], rest]; t = [t[2], t[1] - q * t[2]]);
  my(at = [i | i <- [0 .. n - 1], subst(t[2], x, root^-i) == 0]);
  if(#at != poldegree(t[2]), return("failure"));
  word + vecsum([root^(i * (1 - b)) * subst(r[2], x, root^-i) / subst(t[2]', x, root^-i) * x^i | i <- at])
};

\\ Gao's decoder.
evaluated(at, k, values) = {
  my(r = [from_roots(at), P(polinterpolate(at, values))], t = [0, one * x^0]);
  while(poldegree(r[2]) >= (#at + k) / 2, my([q, rest] = divrem(r[1], r[2])); r = [r[2], rest]; t = [t[2], t[1] - q * t[2]]);
  divrem(r[2], t[2])
};

\\ The syndrome of each shift of the word, which is what a trapping decoder looks through.
shifts(g, word, n) = my(s = word % g); for(i = 1, n, s = s * x % g); s;
