!> Practical salinity and conductivity c (mS/cm), at in-situ temperature t
!> (ITS-90) and p (dbar). Below a salinity of 2, PSS-78 gives way to the
!> formula of Hill, Dauphinee and Woods (1986), scaled to meet it there.
module eosf_pss78
   use eosf_constants, only: wp, nan, t68_per_t90
   use eosf_pss78_terms, only: a_sum, b_sum, a_slope, b_slope, &
      standard_ratio, d_fixed, d_per_ratio, e_sum
   implicit none
   private
   public :: sp_from_c, c_from_sp, sp_salinometer, hill_ratio_at_sp2
   public :: sp_from_sk, t90_from_t68

   !> Of standard seawater at 15 degC on IPTS-68, in mS/cm.
   real(wp), parameter :: standard_c = 42.9140_wp
   !> Hill's terms take the constants out of a_sum and b_sum.
   real(wp), parameter :: a0 = 0.0080_wp, b0 = 0.0005_wp

contains

   !> NaN if it would be negative.
   elemental real(wp) function sp_from_c(c, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: c, t, p
      real(wp) :: r, d, sp
      r = c*(1/standard_c)
      d = d_fixed(t) + d_per_ratio(t)*r
      sp = sp_salinometer(r*d/((d + e_sum(p))*standard_ratio(t)), t)
      sp_from_c = merge(sp, nan, sp >= 0)
   end function sp_from_c

   !> rt is the ratio of conductivity to standard seawater's, both at t.
   elemental real(wp) function sp_salinometer(rt, t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: rt, t
      real(wp) :: x, f, sp, lack, lack_slope
      x = sqrt(merge(rt, nan, rt >= 0))
      f = warmth(t)
      sp = a_sum(x) + f*b_sum(x)
      if (sp < 2) then
         call hill_terms(x, f, lack, lack_slope)
         sp = merge((sp - lack)*hill_ratio_at_sp2(t), sp, sp < 2)
         ! Round-off would leave a dry cell either side of 0.
         sp = merge(0*abs(f), sp, x <= 0)
      end if
      sp_salinometer = sp
   end function sp_salinometer

   elemental real(wp) function c_from_sp(sp, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp, t, p
      real(wp) :: f, x, y, wanted, lack, lack_slope, at_surface, d, e, half
      integer :: iteration

      f = warmth(t)
      ! A guess at the root of rt, and Newton's steps.
      y = sqrt(merge(sp, nan, sp >= 0))
      y = 0.006_wp + y*(0.1885_wp - 0.0035_wp*y)
      x = nearer_root(nearer_root(nearer_root(y, f, sp), f, sp), f, sp)
      if (sp < 2) then
         wanted = sp/hill_ratio_at_sp2(t)
         do iteration = 1, 6
            call hill_terms(y, f, lack, lack_slope)
            y = y - (a_sum(y) + f*b_sum(y) - lack - wanted) &
               /(a_slope(y) + f*b_slope(y) - lack_slope)
         end do
         x = merge(y, x, sp < 2)
      end if
      ! The ratio r solves r*(d + e*r) = at_surface*(d + e*r + e_sum).
      at_surface = x*x*standard_ratio(t)
      d = d_fixed(t)
      e = d_per_ratio(t)
      half = (d - e*at_surface)/2
      d = at_surface*(d + e_sum(p))
      c_from_sp = standard_c*d/(half + sqrt(half**2 + e*d))
   end function c_from_sp

   !> What Hill's formula is multiplied by.
   elemental real(wp) function hill_ratio_at_sp2(t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t
      real(wp) :: f, x, two, lack, lack_slope
      f = warmth(t)
      two = 2
      x = nearer_root(nearer_root(0.26644_wp + 1.3e-4_wp*f, f, two), f, two)
      call hill_terms(x, f, lack, lack_slope)
      hill_ratio_at_sp2 = 2/(2 - lack)
   end function hill_ratio_at_sp2

   !> The weight of b_sum.
   elemental real(wp) function warmth(t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t
      real(wp) :: above
      above = t*t68_per_t90 - 15
      warmth = above/(1 + 0.0162_wp*above)
   end function warmth

   elemental real(wp) function nearer_root(x, f, sp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: x, f, sp
      nearer_root = x - (a_sum(x) + f*b_sum(x) - sp) &
         /(a_slope(x) + f*b_slope(x))
   end function nearer_root

   !> What Hill takes from PSS-78 at the root x of rt, and its slope by x.
   elemental subroutine hill_terms(x, f, lack, slope)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: x, f
      real(wp), intent(out) :: lack, slope
      real(wp) :: u, v, per_u, per_v
      u = 400*x*x
      v = 10*x
      per_u = 1/(1 + u*(1.5_wp + u))
      per_v = 1/(1 + v*(1 + v*(1 + v)))
      lack = a0*per_u + b0*f*per_v
      slope = -800*a0*x*(1.5_wp + 2*u)*per_u**2 &
         - 10*b0*f*(1 + v*(2 + 3*v))*per_v**2
   end subroutine hill_terms

   !> From Knudsen's salinity, through chlorinity. NaN if negative.
   elemental real(wp) function sp_from_sk(sk)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sk
      sp_from_sk = merge((sk - 0.03_wp)*(1.80655_wp/1.805_wp), nan, &
         sk >= 0.03_wp)
   end function sp_from_sk

   elemental real(wp) function t90_from_t68(t68)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t68
      t90_from_t68 = t68*(1/t68_per_t90)
   end function t90_from_t68

end module eosf_pss78
