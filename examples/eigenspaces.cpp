// The exact eigenvalues and eigenspaces of a 4 by 4 matrix with surds. The comments in main() give
// the output, up to GiNaC's order of terms.
#include <ginac-denest/denest.h>

#include <iostream>

using namespace GiNaC;

namespace {

/// A basis of the kernel of a square matrix: one vector for each unknown that stays free.
lst kernel(const matrix& m) {
  lst unknowns;
  for (unsigned j = 0; j < m.cols(); ++j) unknowns.append(symbol());
  const matrix image = m.mul(matrix(m.cols(), 1, unknowns));
  lst equations;
  for (unsigned i = 0; i < m.rows(); ++i) equations.append(image(i, 0) == 0);

  const ex solution = radical_lsolve(equations, unknowns);
  lst basis;
  for (const ex& free : solution) {
    if (!free.lhs().is_equal(free.rhs())) continue;
    lst vector;
    for (const ex& entry : solution) {
      vector.append(denest(entry.rhs().diff(ex_to<symbol>(free.lhs()))));
    }
    basis.append(vector);
  }
  return basis;
}

}  // namespace

int main() {
  const ex a = sqrt(ex(2));
  const ex b = sqrt(ex(3));
  const ex c = sqrt(ex(6));
  const matrix m{{1, a, b, 1}, {a, 2, c, a}, {b, c, 3, b}, {1, a, b, 2}};
  const symbol x("x");

  ex previous = x;
  for (const ex& value : radical_solve(m.charpoly(x), x)) {
    if (value.is_equal(previous)) continue;
    previous = value;
    const matrix shifted = m.sub(ex_to<matrix>(unit_matrix(4)).mul_scalar(value));
    std::cout << "eigenvalue: " << value << '\n';
    for (const ex& vector : kernel(shifted)) std::cout << "  eigenvector: " << vector << '\n';
  }
  // => eigenvalue: 0
  // =>   eigenvector: {-sqrt(2),1,0,0}
  // =>   eigenvector: {-sqrt(3),0,1,0}
  // => eigenvalue: 4-sqrt(10)
  // =>   eigenvector: {1/3-1/6*sqrt(10),-1/3*sqrt(5)+1/3*sqrt(2),-1/6*sqrt(3)*(-2+sqrt(10)),1}
  // => eigenvalue: 4+sqrt(10)
  // =>   eigenvector: {1/3+1/6*sqrt(10),1/3*sqrt(5)+1/3*sqrt(2),1/6*(2+sqrt(10))*sqrt(3),1}
}
