!> Integrals from x1 to x2, given as x1 + x2 and x2 - x1 so that they
!> keep full precision however close the limits are.
module eosf_integrals
   use eosf_constants, only: wp
   implicit none
   private
   public :: log_ratio, cubic_over_quadratic

contains

   !> log(x2/x1), the integral of 1/x.
   elemental real(wp) function log_ratio(difference, total)
      real(wp), intent(in) :: difference, total
      log_ratio = 2*atanh(difference/total)
   end function log_ratio

   !> The integral of a(x)/b(x), by partial fractions; b has real roots.
   !> This is the TEOS-10 manual's Eqn. A.30.6, with one logarithm a root.
   pure real(wp) function cubic_over_quadratic(a, b, total, difference)
      real(wp), intent(in) :: a(0:3), b(0:2), total, difference
      real(wp) :: quotient(0:1), remainder(0:1), slope, w, root(2)

      quotient(1) = a(3)/b(2)
      quotient(0) = (a(2) - quotient(1)*b(1))/b(2)
      remainder(1) = a(1) - quotient(1)*b(0) - quotient(0)*b(1)
      remainder(0) = a(0) - quotient(0)*b(0)
      ! b's slope is +slope at root(1) and -slope at root(2).
      slope = sign(sqrt(b(1)**2 - 4*b(0)*b(2)), b(1))
      w = -(b(1) + slope)/2
      root = [b(0)/w, w/b(2)]
      cubic_over_quadratic = &
         difference*(quotient(0) + quotient(1)*total/2) &
         + ((remainder(0) + remainder(1)*root(1)) &
            *log_ratio(difference, total - 2*root(1)) &
            - (remainder(0) + remainder(1)*root(2)) &
            *log_ratio(difference, total - 2*root(2)))/slope
   end function cubic_over_quadratic

end module eosf_integrals
