!> The density of the TEOS-10 Gibbs function, in Absolute Salinity and
!> Conservative Temperature: the truth that the fits approximate.
module eosf_teos10_exact
   use eosf_adiabat_rows, only: rho, volume_less_pivot, &
      volume_slopes, rho_second_derivatives
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, pivot, standard_sa, teos10_cp0
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature
   implicit none
   private
   public :: teos10_exact

   type, extends(eos_t), public :: exact_t
   contains
      procedure :: kernel
   end type exact_t

contains

   pure type(exact_t) function teos10_exact()
      teos10_exact%traits = &
         traits_t(box_t(t=[-6, 40]), standard_sa, teos10_cp0)
   end function teos10_exact

   pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, x5)
      class(exact_t), intent(in) :: self
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      real(wp), dimension(n) :: row, r, v_s, v_t, v_p

      if (n == 0) return
      row = p(1)
      row(:np) = p
      if (job >= job_alpha .and. job < job_curvature) then
         call volume_slopes(n, s, t, row, r, v_s, v_t, v_p)
         r = 1/r
      end if
      select case (job)
      case (job_rho)
         x1 = rho(n, s, t, row)
      case (job_rho_excess, job_volume_excess)
         x1 = volume_less_pivot(n, s, t, row)
         if (job == job_rho_excess) x1 = -pivot*x1/(x1 + 1/pivot)
      case (job_alpha)
         x1 = r*v_t
      case (job_beta)
         x1 = -r*v_s
      case (job_kappa)
         x1 = r
         x2 = -r*v_p
      case (job_expansion)
         x1 = r
         x2 = r*v_t
         x3 = -r*v_s
      case (job_slopes, job_gradient)
         x1 = -r**2*v_s
         x2 = -r**2*v_t
         if (job == job_gradient) x3 = -r**2*v_p
         if (job == job_gradient) x4 = r
      case (job_curvature)
         call rho_second_derivatives(n, s, t, row, x1, x2, x3, x4, x5)
      case default
         x1 = self%unknown_job()
      end select
   end subroutine kernel

end module eosf_teos10_exact
