// Two small computations, by GiNaC alone and with ginac-denest. The comments in main() give the
// output, up to GiNaC's order of terms.
#include <ginac-denest/denest.h>

#include <iostream>

using namespace GiNaC;

namespace {

/// The integral of f over [-1, 1] by the four-point Gauss rule, which is exact up to degree 7.
ex gauss_quadrature(const ex& f, const symbol& x) {
  ex sum = 0;
  for (const int sign : {-1, 1}) {
    const ex node = sqrt(numeric(3, 7) + sign * numeric(2, 7) * sqrt(ex(numeric(6, 5))));
    const ex weight = (18 - sign * sqrt(ex(30))) / 36;
    sum += weight * (f.subs(x == node) + f.subs(x == -node));
  }
  return sum.expand();
}

/// The eigenvalues of a 2 by 2 matrix, by the quadratic formula.
lst eigenvalues(const matrix& m) {
  const ex root = sqrt(pow(m.trace(), 2) - 4 * m.determinant());
  return {(m.trace() - root) / 2, (m.trace() + root) / 2};
}

void show_eigenspace(const matrix& m, const ex& eigenvalue, denest_pass& simplify) {
  const symbol x("x");
  const symbol y("y");
  const ex value = simplify(eigenvalue);
  const matrix shifted = m.sub(matrix{{value, 0}, {0, value}});
  const matrix image = shifted.mul(matrix{{x}, {y}});
  const lst equations{image(0, 0) == 0, image(1, 0) == 0};

  std::cout << "eigenvalue of depth " << nesting_depth(eigenvalue) << ", denested: " << value
            << '\n';
  // The second pivot is a zero in disguise. GiNaC divides by it, and no later pass can undo that.
  std::cout << "  dimension by rank: " << 2 - shifted.rank() << '\n';
  std::cout << "  dimension by radical_rank: " << 2 - radical_rank(shifted) << '\n';
  std::cout << "  eigenvector: " << radical_lsolve(equations, lst{x, y}).op(0).subs(y == 1) << '\n';
}

}  // namespace

int main() {
  denest_pass simplify;

  const symbol x("x");
  const ex integral = gauss_quadrature(pow(x, 2), x);
  std::cout << "quadrature of x^2: " << integral << '\n';
  std::cout << "  denested: " << simplify(integral) << '\n';
  // => quadrature of x^2: 6/7-2/63*sqrt(6/5)*sqrt(30)
  // =>   denested: 2/3

  const ex six = sqrt(ex(6));
  const matrix m{{sqrt(5 + 2 * six), 1}, {1, sqrt(5 - 2 * six)}};
  for (const ex& eigenvalue : eigenvalues(m)) show_eigenspace(m, eigenvalue, simplify);
  // => eigenvalue of depth 3, denested: 0
  // =>   dimension by rank: 0
  // =>   dimension by radical_rank: 1
  // =>   eigenvector: x==sqrt(2)-sqrt(3)
  // => eigenvalue of depth 3, denested: 2*sqrt(3)
  // =>   dimension by rank: 0
  // =>   dimension by radical_rank: 1
  // =>   eigenvector: x==sqrt(2)+sqrt(3)
}
