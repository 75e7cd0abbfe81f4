! Density r(1) and its derivatives r(2:) by u, y and q at point i, as far
! as `orders`, a leading part of all_orders, goes. Each shape is written
! as top/bottom; the product and quotient rules do the rest.
block
   integer, parameter :: parts(2) = all_parts
   ! The two first derivatives that make up each second one.
   integer, parameter :: one(9) = [1, 1, 1, 1, 2, 2, 3, 2, 3]
   integer, parameter :: other(9) = [1, 2, 3, 4, 2, 3, 3, 4, 4]
   real(wp), parameter :: bar_per_q = bar_per_dbar/fit%scaling%p
   real(wp) :: u, y, q, f(9, 3), level(0:6, 3)
   real(wp) :: product12(9), top(9), bottom(9), inverse
   integer :: d

   u = (s(i) + fit%scaling%s_shift)*fit%scaling%s
   y = t(i)*fit%scaling%t
   q = p(i)*fit%scaling%p
   include "polynomial.inc"

   !GCC$ unroll 9
   do d = 1, size(orders, 2)
      product12(d) = f(1, 1)*f(d, 2)
      if (d > 1) product12(d) = product12(d) + f(d, 1)*f(1, 2)
      if (d > 4) product12(d) = product12(d) &
         + f(one(d), 1)*f(other(d), 2) + f(other(d), 1)*f(one(d), 2)

      select case (fit%shape)
      case (density_polynomial)
         r(d) = f(d, 1) + f(d, 2)
         cycle
      case (volume_polynomial)
         top(d) = merge(1, 0, d == 1)
         bottom(d) = f(d, 1) + f(d, 2)
      case (rational)
         top(d) = f(d, 1)
         bottom(d) = f(d, 2)
      case (secant_modulus)
         ! Only the excess over f1: the whole would cancel in d/dq.
         top(d) = f(d, 1)*(bar_per_q*q)
         if (other(d) == 4) top(d) = top(d) + f(one(d), 1)*bar_per_q
         bottom(d) = f(d, 2)
         if (d == 1) bottom(d) = bottom(d) - bar_per_q*q
         if (d == 4) bottom(d) = bottom(d) - bar_per_q
      case (tumlirz)
         top(d) = f(d, 2)
         bottom(d) = f(d, 3) + product12(d)
      case default
         top(d) = product12(d)
         bottom(d) = f(d, 3)
      end select

      inverse = 1/bottom(1)
      if (d == 1) then
         r(d) = top(1)/bottom(1)
      else if (d <= 4) then
         r(d) = (top(d) - r(1)*bottom(d))*inverse
      else
         r(d) = (top(d) - r(1)*bottom(d) - r(one(d))*bottom(other(d)) &
                 - r(other(d))*bottom(one(d)))*inverse
      end if
   end do
   if (fit%shape == secant_modulus) then
      !GCC$ unroll 9
      do d = 1, size(orders, 2)
         r(d) = r(d) + f(d, 1)
      end do
   end if
end block
