! Generated from fortran/thermodynamics/eosf_pss78.f90.
! Change that, and run `make generate`.
module eosf_pss78_rows
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_constants, only: wp, nan, t68_per_t90
   use eosf_pss78_terms_rows, only: a_sum, b_sum, a_slope, b_slope, &
      standard_ratio, d_fixed, d_per_ratio, e_sum
   implicit none
   private
   public :: sp_from_c, sp_salinometer, c_from_sp, hill_ratio_at_sp2, &
      warmth, nearer_root, hill_terms, sp_from_sk, t90_from_t68
   real(wp), parameter :: standard_c = 42.9140_wp
   real(wp), parameter :: a0 = 0.0080_wp, b0 = 0.0005_wp
contains

   pure function sp_from_c(n, c, t, p)
      integer, intent(in) :: n
      real(wp) :: sp_from_c(n)
      real(wp), intent(in), dimension(n) :: c, t, p
      real(wp), dimension(n) :: r, d, sp
      r = c*(1/standard_c)
      d = d_fixed(n, t) + d_per_ratio(n, t)*r
      sp = sp_salinometer(n, r*d/((d + e_sum(n, p))*standard_ratio(n, &
         t)), t)
      sp_from_c = merge(sp, nan, sp >= 0)
   end function sp_from_c

   pure function sp_salinometer(n, rt, t)
      integer, intent(in) :: n
      real(wp) :: sp_salinometer(n)
      real(wp), intent(in), dimension(n) :: rt, t
      real(wp), dimension(n) :: x, f, sp, lack, lack_slope
      x = sqrt(merge(rt, nan, rt >= 0))
      f = warmth(n, t)
      sp = a_sum(n, x) + f*b_sum(n, x)
      if (count(sp < 2, kind=int64) > 0) then
         call hill_terms(n, x, f, lack, lack_slope)
         sp = merge((sp - lack)*hill_ratio_at_sp2(n, t), sp, sp < 2)
         sp = merge(0*abs(f), sp, x <= 0)
      end if
      sp_salinometer = sp
   end function sp_salinometer

   pure function c_from_sp(n, sp, t, p)
      integer, intent(in) :: n
      real(wp) :: c_from_sp(n)
      real(wp), intent(in), dimension(n) :: sp, t, p
      real(wp), dimension(n) :: f, x, y, wanted, lack, lack_slope, &
         at_surface, d, e, half
      integer :: iteration
      f = warmth(n, t)
      y = sqrt(merge(sp, nan, sp >= 0))
      y = 0.006_wp + y*(0.1885_wp - 0.0035_wp*y)
      x = nearer_root(n, nearer_root(n, nearer_root(n, y, f, sp), f, &
         sp), f, sp)
      if (count(sp < 2, kind=int64) > 0) then
         wanted = sp/hill_ratio_at_sp2(n, t)
         do iteration = 1, 6
            call hill_terms(n, y, f, lack, lack_slope)
            y = y - (a_sum(n, y) + f*b_sum(n, y) - lack - wanted) &
               /(a_slope(n, y) + f*b_slope(n, y) - lack_slope)
         end do
         x = merge(y, x, sp < 2)
      end if
      at_surface = x*x*standard_ratio(n, t)
      d = d_fixed(n, t)
      e = d_per_ratio(n, t)
      half = (d - e*at_surface)/2
      d = at_surface*(d + e_sum(n, p))
      c_from_sp = standard_c*d/(half + sqrt(half**2 + e*d))
   end function c_from_sp

   pure function hill_ratio_at_sp2(n, t)
      integer, intent(in) :: n
      real(wp) :: hill_ratio_at_sp2(n)
      real(wp), intent(in), dimension(n) :: t
      real(wp), dimension(n) :: f, x, two, lack, lack_slope
      f = warmth(n, t)
      two = 2
      x = nearer_root(n, nearer_root(n, 0.26644_wp + 1.3e-4_wp*f, f, &
         two), f, two)
      call hill_terms(n, x, f, lack, lack_slope)
      hill_ratio_at_sp2 = 2/(2 - lack)
   end function hill_ratio_at_sp2

   pure function warmth(n, t)
      integer, intent(in) :: n
      real(wp) :: warmth(n)
      real(wp), intent(in), dimension(n) :: t
      real(wp), dimension(n) :: above
      above = t*t68_per_t90 - 15
      warmth = above/(1 + 0.0162_wp*above)
   end function warmth

   pure function nearer_root(n, x, f, sp)
      integer, intent(in) :: n
      real(wp) :: nearer_root(n)
      real(wp), intent(in), dimension(n) :: x, f, sp
      nearer_root = x - (a_sum(n, x) + f*b_sum(n, x) - sp) &
         /(a_slope(n, x) + f*b_slope(n, x))
   end function nearer_root

   pure subroutine hill_terms(n, x, f, lack, slope)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: x, f
      real(wp), intent(out), dimension(n) :: lack, slope
      real(wp), dimension(n) :: u, v, per_u, per_v
      u = 400*x*x
      v = 10*x
      per_u = 1/(1 + u*(1.5_wp + u))
      per_v = 1/(1 + v*(1 + v*(1 + v)))
      lack = a0*per_u + b0*f*per_v
      slope = -800*a0*x*(1.5_wp + 2*u)*per_u**2 - 10*b0*f*(1 + v*(2 &
         + 3*v))*per_v**2
   end subroutine hill_terms

   pure function sp_from_sk(n, sk)
      integer, intent(in) :: n
      real(wp) :: sp_from_sk(n)
      real(wp), intent(in), dimension(n) :: sk
      sp_from_sk = merge((sk - 0.03_wp)*(1.80655_wp/1.805_wp), nan, sk &
         >= 0.03_wp)
   end function sp_from_sk

   pure function t90_from_t68(n, t68)
      integer, intent(in) :: n
      real(wp) :: t90_from_t68(n)
      real(wp), intent(in), dimension(n) :: t68
      t90_from_t68 = t68*(1/t68_per_t90)
   end function t90_from_t68

end module eosf_pss78_rows
