!> Temperature or salinity from density, for at most `chunk` points, or
!> NaN where no water within the equation's limits has that density.
module eosf_inverses
   use eosf_constants, only: wp, chunk, nan
   use eosf_kernels, only: kernels_t, job_expansion, run_kernel
   implicit none
   private
   public :: solve_for_t, solve_for_s

contains

   !> The root above the temperature of greatest density. Density is
   !> concave, so Newton's steps close in on that root from the warm side.
   pure subroutine solve_for_t(eos, n, np, rho, s, p, t)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: rho(n), s(n), p(np)
      real(wp), intent(out) :: t(n)
      real(wp), dimension(chunk) :: found, alpha, beta, moving

      t = min(max(15.0_wp, eos%t_limits(1)), eos%t_limits(2))
      moving = 60
      do while (any(moving(:n) > 0))
         call run_kernel( &
            eos, job_expansion, n, np, s, t, p, found, alpha, beta)
         call newton_step(n, found(:n) - rho, found(:n)*alpha(:n), &
            10.0_wp, eos%t_limits, t, moving)
      end do
   end subroutine solve_for_t

   pure subroutine solve_for_s(eos, n, np, rho, t, p, s)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: rho(n), t(n), p(np)
      real(wp), intent(out) :: s(n)
      real(wp), dimension(chunk) :: found, alpha, beta, moving

      s = min(max(35.0_wp, eos%s_limits(1)), eos%s_limits(2))
      moving = 20
      do while (any(moving(:n) > 0))
         call run_kernel( &
            eos, job_expansion, n, np, s, t, p, found, alpha, beta)
         call newton_step(n, rho - found(:n), found(:n)*beta(:n), &
            40.0_wp, [max(eos%s_limits(1), 0.0_wp), eos%s_limits(2)], &
            s, moving)
      end do
   end subroutine solve_for_s

   !> `moving` counts a point's remaining steps. Each point stops by itself,
   !> so that its bits do not depend on its neighbours. A slope that is not
   !> positive means that the steps have passed an extreme without a root.
   pure subroutine newton_step( &
      n, excess, slope, longest, limits, x, moving)
      integer, intent(in) :: n
      real(wp), intent(in) :: excess(n), slope(n), longest, limits(2)
      real(wp), intent(inout) :: x(n), moving(n)
      real(wp), parameter :: tolerance = 2.0e-12_wp  ! kg/m3
      real(wp) :: next, left
      integer :: i

      do i = 1, n
         next = excess(i)/merge(slope(i), 1.0_wp, slope(i) > 0)
         next = x(i) + max(-longest, min(longest, next))
         next = max(limits(1), min(limits(2), next))
         left = merge(moving(i) - 1, 0.0_wp, slope(i) > 0)
         left = merge(left, 0.0_wp, abs(excess(i)) > tolerance)
         next = merge(next, &
            merge(next, nan, abs(excess(i)) <= tolerance), &
            left > 0)
         x(i) = merge(next, x(i), moving(i) > 0)
         moving(i) = merge(left, 0.0_wp, moving(i) > 0)
      end do
   end subroutine newton_step

end module eosf_inverses
