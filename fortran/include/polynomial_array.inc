! The body of a subroutine (n, s, t, p, values) that evaluates `parts` of
! the module's `table`, with its `scaling`. values(:, m, part) is the
! derivative that orders(:, m) names, per unit of salinity, kelvin and dbar.
integer, intent(in) :: n
real(wp), intent(in) :: s(n), t(n), p(n)
integer, parameter :: n_orders = size(orders, 2)
integer, parameter :: n_parts = parts(2) - parts(1) + 1
real(wp), intent(out) :: values(n, n_orders, n_parts)
real(wp), parameter :: chain(*) = scaling%s**orders(1, :) &
   *scaling%t**orders(2, :)*scaling%p**orders(3, :)
real(wp) :: u, y, q, f(n_orders, n_parts), level(0:6, n_parts)
integer :: i, d, e

!GCC$ ivdep
do i = 1, n
   u = (s(i) + scaling%s_shift)*scaling%s
   y = t(i)*scaling%t
   q = p(i)*scaling%p
   include "polynomial.inc"
   !GCC$ unroll 8
   do e = 1, n_parts
      !GCC$ unroll 32
      do d = 1, n_orders
         values(i, d, e) = f(d, e)*chain(d)
      end do
   end do
end do
