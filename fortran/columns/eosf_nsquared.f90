!> Buoyancy frequency squared, in 1/s2.
module eosf_nsquared
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, nan, pa_per_dbar
   use eosf_gravity, only: mean_gravity
   use eosf_kernels, only: job_slopes, limit, run_kernel
   use eosf_quantities, only: lapse_rate
   use eosf_samples, only: or_nan, wrong_size
   implicit none
   private
   public :: eos_nsquared, nsquared_between

contains

   !> Midway between the samples of one column, which may run down, up or
   !> both. NaN beside a missing sample, and where two pressures are equal.
   !> g is gravity at the samples. stat is 0, or -1 if the sizes do not fit.
   pure subroutine eos_nsquared(eos, s, t, p, n2, p_mid, stat, g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: n2(:), p_mid(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: g(:)
      real(wp), dimension(chunk + 1) :: sk, tk, pk, between
      integer :: i, j, m, n

      n = size(n2)
      n2 = nan
      p_mid = nan
      stat = wrong_size
      if (any([size(s), size(t), size(p), size(p_mid) + 1] /= n + 1)) return
      if (present(g)) then
         if (size(g) /= n + 1) return
      end if
      stat = 0
      do i = 1, n, chunk
         j = min(i + chunk - 1, n)
         m = j - i + 1
         sk(:m + 1) = or_nan(s(i:j + 1))
         tk(:m + 1) = or_nan(t(i:j + 1))
         pk(:m + 1) = or_nan(p(i:j + 1))
         between(:m) = mean_gravity
         if (present(g)) between(:m) = (g(i:j) + g(i + 1:j + 1))/2
         call nsquared_between(eos, m, sk, sk(2:), tk, tk(2:), &
            pk, pk(2:), between, n2(i:j), p_mid(i:j))
      end do
   end subroutine eos_nsquared

   !> For at most `chunk` pairs of samples; g is gravity between them.
   pure subroutine nsquared_between( &
      eos, n, s1, s2, t1, t2, p1, p2, g, n2, p_mid)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s1, s2, t1, t2, p1, p2, g
      real(wp), intent(out) :: n2(n), p_mid(n)
      real(wp), dimension(chunk) :: s1_in, s2_in, t1_in, t2_in

      if (.not. eos%is_limited) then
         call from_slopes(eos, n, s1, s2, t1, t2, p1, p2, g, n2, p_mid)
         return
      end if
      ! A step beyond a limit does not change density.
      call limit(n, s1, eos%s_limits, s1_in)
      call limit(n, s2, eos%s_limits, s2_in)
      call limit(n, t1, eos%t_limits, t1_in)
      call limit(n, t2, eos%t_limits, t2_in)
      call from_slopes( &
         eos, n, s1_in, s2_in, t1_in, t2_in, p1, p2, g, n2, p_mid)
   end subroutine nsquared_between

   pure subroutine from_slopes( &
      eos, n, s1, s2, t1, t2, p1, p2, g, n2, p_mid)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s1, s2, t1, t2, p1, p2, g
      real(wp), intent(out) :: n2(n), p_mid(n)
      real(wp), dimension(chunk) :: s, t, rho_s, rho_t, lapse
      real(wp) :: rise
      integer :: i

      s(:n) = (s1 + s2)/2
      t(:n) = (t1 + t2)/2
      p_mid = (p1 + p2)/2
      call run_kernel(eos, job_slopes, n, &
         merge(1, n, count(abs(p_mid - p_mid(1)) <= 0) == n), &
         s, t, p_mid, rho_s, rho_t)
      call lapse_rate(eos, n, n, s, t, p_mid, lapse)
      do i = 1, n
         rise = (p2(i) - p1(i))*pa_per_dbar
         rise = merge(rise, nan, abs(rise) > 0)
         n2(i) = g(i)**2*(rho_s(i)*(s2(i) - s1(i)) &
            + rho_t(i)*(t2(i) - t1(i) - lapse(i)*rise))/rise
      end do
   end subroutine from_slopes

end module eosf_nsquared
