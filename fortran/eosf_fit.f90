!> Everything that an equation given by a table of terms has to use.
!> Its module declares `fit`, `table` and `in_funnel`, and includes
!> fit_type.inc and fit_kernels.inc.
module eosf_fit
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, bar_per_dbar, pa_per_dbar, &
      standard_sa, teos10_cp0, teos10_su
   use eosf_integrals, only: cubic_over_quadratic, log_ratio
   use eosf_kernels, only: box_t, traits_t, integrate_volume, is_in_box
   use eosf_terms, only: term_t, scaling_t, undifferentiated
   implicit none
   public

   !> How the parts of a table, f1, f2 and f3, make density.
   integer, parameter :: &
      density_polynomial = 1, & ! f1 + f2
      volume_polynomial = 2, &  ! 1/(f1 + f2)
      rational = 3, &           ! f1/f2, of degrees 2 and 3 in q
      secant_modulus = 4, &     ! f1*f2/(f2 - p), with p in bar
      tumlirz = 5, &            ! f2/(f3 + f1*f2), f2 = f2(q=0) + q
      product_ratio = 6         ! f1*f2/f3

   type :: fit_t
      integer :: shape
      type(scaling_t) :: scaling = scaling_t()
      type(traits_t) :: traits = traits_t()
   end type fit_t

   integer, parameter :: all_parts(2) = [1, 3]
   !> Derivatives in the order: none, s, t, p, ss, st, tt, sp, tp.
   integer, parameter :: all_orders(3, 9) = reshape([ &
      0, 0, 0,  1, 0, 0,  0, 1, 0,  0, 0, 1, &
      2, 0, 0,  1, 1, 0,  0, 2, 0,  1, 0, 1,  0, 1, 1], [3, 9])

contains

   !> The funnel of an equation whose range is just its box.
   pure function no_funnel(n, s, t, p) result(inside)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      logical :: inside(n)
      associate (unused => [size(s), size(t), size(p)])
         inside = .true.
      end associate
   end function no_funnel

end module eosf_fit
