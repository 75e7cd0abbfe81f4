!> MITgcm's form of mdjwf03, which floors salinity at 0 in the denominator
!> alone. Below the floor all but density is that of fresh water.
module eosf_mdjwf03_mitgcm
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, pivot
   use eosf_kernels, only: limit, job_rho, job_rho_excess, &
      job_volume_excess, job_kappa, job_expansion
   use eosf_mdjwf03, only: mdjwf03_t => equation_t, traits
   use eosf_mdjwf03_terms_rows, only: numerator
   implicit none
   private
   public :: mdjwf03_mitgcm

   real(wp), parameter :: floor(2) = [0.0_wp, huge(pivot)]

   type, extends(eos_t), public :: mitgcm_t
      type(mdjwf03_t) :: fit
   contains
      procedure :: kernel, layer_kernel
      procedure, nopass :: funnel
   end type mitgcm_t

contains

   pure type(mitgcm_t) function mdjwf03_mitgcm()
      mdjwf03_mitgcm%traits = traits
   end function mdjwf03_mitgcm

   pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, x5)
      class(mitgcm_t), intent(in) :: self
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      real(wp), dimension(n) :: floored, row, factor

      call limit(n, s, floor, floored)
      call self%fit%kernel( &
         job, n, np, floored, t, p, x1, x2, x3, x4, x5)
      if (.not. any(s < 0)) return
      row = p(1)
      row(:np) = p
      factor = numerator(n, s, t, row)/numerator(n, floored, t, row)
      select case (job)
      case (job_rho, job_kappa, job_expansion)
         where (s < 0) x1 = x1*factor
      case (job_rho_excess)
         where (s < 0) x1 = (x1 + pivot)*factor - pivot
      case (job_volume_excess)
         where (s < 0) x1 = (x1 + 1/pivot)/factor - 1/pivot
      case default
         return
      end select
   end subroutine kernel

   pure subroutine layer_kernel(self, job, n, s, t, p1, p2, x1, x2)
      class(mitgcm_t), intent(in) :: self
      integer, intent(in) :: job, n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), optional :: x2(n)
      real(wp) :: floored(n)
      call limit(n, s, floor, floored)
      call self%fit%layer_kernel(job, n, floored, t, p1, p2, x1, x2)
   end subroutine layer_kernel

   pure function funnel(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp) :: funnel(n)
      type(mdjwf03_t) :: fit
      funnel = fit%funnel(n, s, t, p)
   end function funnel

end module eosf_mdjwf03_mitgcm
