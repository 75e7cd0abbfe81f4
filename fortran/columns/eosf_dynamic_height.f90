!> Dynamic height of one water column. Pass a section, such as s(i, j, :),
!> to work along any axis of a field.
!>
!> A sample with NaN or a fill value is missing. stat is 0, or the first
!> level that is out of order, or -1 if the arrays' sizes do not fit, or -2
!> for an option that has no meaning. Unless it is 0 the results are NaN.
module eosf_dynamic_height
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, nan, pa_per_dbar
   use eosf_kernels, only: job_volume_excess, run_kernel
   use eosf_profiles, only: profile_t, take_samples, fit_curves, &
      water_between, eos_linear, eos_pchip, eos_mrst
   use eosf_samples, only: list_samples, is_present, wrong_size, &
      wrong_option
   implicit none
   private
   public :: eos_geo_strf_dyn_height

   real(wp), parameter :: node(0:3) = (1 + [ &
      -0.86113631159405258_wp, -0.33998104358485626_wp, &
      0.33998104358485626_wp, 0.86113631159405258_wp])/2
   real(wp), parameter :: weight(0:3) = [ &
      0.34785484513745386_wp, 0.65214515486254614_wp, &
      0.65214515486254614_wp, 0.34785484513745386_wp]/2

contains

   !> Dynamic height anomaly (m2/s2) relative to p_ref, from profiles that
   !> are mixed above the top sample and bridge missing ones. NaN if the
   !> column does not reach p_ref. It may run down or up.
   !>
   !> `method` is eos_pchip, eos_linear or eos_mrst. With max_dp, GSW's
   !> conventions hold. One sample gives NaN. The mixed water counts as
   !> samples max_dp apart from p_ref down, which flattens the curve's top.
   !> If no samples are further apart, and one is at p_ref, no curve is
   !> fitted: the integral is by trapezoids.
   pure subroutine eos_geo_strf_dyn_height( &
      eos, s, t, p, p_ref, psi, stat, method, max_dp)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), p(:), p_ref
      real(wp), intent(out) :: psi(:)
      integer, intent(out) :: stat
      integer, intent(in), optional :: method
      real(wp), intent(in), optional :: max_dp
      type(profile_t) :: profile
      real(wp), allocatable :: height(:)
      integer, allocatable :: level(:)
      real(wp) :: above
      integer :: k, n, top, chosen
      logical :: is_fine

      psi = nan
      chosen = eos_pchip
      if (present(method)) chosen = method
      stat = wrong_option
      if (all(chosen /= [eos_linear, eos_pchip, eos_mrst])) return
      if (present(max_dp)) then
         if (.not. max_dp > 0) return
      end if
      stat = wrong_size
      if (any([size(s), size(t), size(psi)] /= size(p))) return
      allocate (level(0:size(p)))
      call list_samples(s, t, p, level(1:), n, stat)
      if (stat /= 0 .or. n < merge(2, 1, present(max_dp))) return
      if (.not. is_present(p_ref)) return
      if (p_ref > p(level(n))) return

      ! Of the mixed samples, only the deepest bears on the curve.
      top = merge(0, 1, present(max_dp) .and. p_ref < p(level(1)))
      level(0) = level(1)
      call take_samples(s, t, p, level(top:n), profile)
      if (top == 0) then
         above = p(level(1)) - modulo(p(level(1)) - p_ref, max_dp)
         above = merge(above, above - max_dp, above < p(level(1)))
         profile%p(1) = max(above, p_ref)
      end if
      is_fine = present(max_dp)
      if (is_fine) then
         is_fine = widest(profile%p(2 - top:)) <= max_dp .and. &
            (top == 0 .or. any(abs(profile%p - p_ref) <= 0))
      end if
      if (.not. is_fine .and. n > top) call fit_curves(chosen, profile)

      allocate (height(top:n))
      call integrate_profile(eos, profile, p_ref, height)
      do k = 1, n
         psi(level(k)) = height(k)
      end do
   end subroutine eos_geo_strf_dyn_height

   pure real(wp) function widest(p)
      real(wp), intent(in) :: p(:)
      integer :: k
      widest = 0
      do k = 2, size(p)
         widest = max(widest, p(k) - p(k - 1))
      end do
   end function widest

   !> By Gauss's rule if the profile has curves, and else by trapezoids.
   pure subroutine integrate_profile(eos, profile, p_ref, psi)
      class(eos_t), intent(in) :: eos
      type(profile_t), intent(in) :: profile
      real(wp), intent(in) :: p_ref
      real(wp), intent(out) :: psi(size(profile%p))
      real(wp) :: area(1), below, above
      integer :: k, m, n, next, points

      ! At first, psi holds the area of the interval above each sample.
      n = size(psi)
      psi(1) = 0
      points = merge(16, 4, allocated(profile%number_bend))
      if (allocated(profile%s_bend)) then
         do k = 1, n - 1, chunk/points
            m = min(chunk/points, n - k)
            call by_gauss(eos, profile, k, m, points, &
               profile%p(k:k + m - 1), psi(k + 1:k + m))
         end do
      else
         do k = 1, n - 1, chunk - 1
            m = min(chunk, n - k + 1)
            call by_trapezoids(eos, m, profile%s(k:), profile%t(k:), &
               profile%p(k:), psi(k + 1:))
         end do
      end if

      ! And this is the area from p_ref to the next sample down.
      next = count(profile%p < p_ref) + 1
      if (profile%p(next) <= p_ref) then
         area = 0
      else if (next > 1) then
         call by_gauss(eos, profile, next - 1, 1, points, [p_ref], area)
      else
         area = (profile%p(1) - p_ref)*pa_per_dbar*( &
            uniform_mean(eos, profile%s(1), profile%t(1), &
                         1, [p_ref], profile%p) &
            - standard_mean(eos, 1, [p_ref], profile%p))
      end if

      above = psi(next)
      psi(next) = -area(1)
      do k = next + 1, n
         psi(k) = psi(k - 1) - psi(k)
      end do
      do k = next - 1, 1, -1
         below = above
         above = psi(k)
         psi(k) = psi(k + 1) + below
      end do
   end subroutine integrate_profile

   !> The integral of specific volume anomaly (m2/s2) over n intervals from
   !> `first`, each from p_top down. Each part of one has four points.
   pure subroutine by_gauss(eos, profile, first, n, points, p_top, area)
      class(eos_t), intent(in) :: eos
      type(profile_t), intent(in) :: profile
      integer, intent(in) :: first, n, points
      real(wp), intent(in) :: p_top(n)
      real(wp), intent(out) :: area(n)
      real(wp), dimension(n, 0:points - 1) :: f, s, t, p, excess
      real(wp), dimension(n) :: p_bottom, share
      real(wp) :: rest
      integer :: j

      p_bottom = profile%p(first + 1:first + n)
      share = (p_bottom - p_top)/(p_bottom - profile%p(first:first + n - 1))
      do j = 0, points - 1
         rest = 1 - (aint(j/4.0_wp) + node(mod(j, 4)))*(4.0_wp/points)
         f(:, j) = 1 - rest*share
         p(:, j) = p_bottom - rest*(p_bottom - p_top)
      end do
      call water_between(profile, first, n, points, p, f, s, t)
      call run_kernel( &
         eos, job_volume_excess, size(f), size(f), s, t, p, excess)
      area = -standard_mean(eos, n, p_top, p_bottom)
      do j = 0, points - 1
         area = area + (weight(mod(j, 4))*4/points)*excess(:, j)
      end do
      area = area*(p_bottom - p_top)*pa_per_dbar
   end subroutine by_gauss

   pure function standard_mean(eos, n, p_top, p_bottom) result(mean)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: p_top(n), p_bottom(n)
      real(wp) :: mean(n)
      mean = uniform_mean(eos, eos%traits%standard_salinity, 0.0_wp, &
         n, p_top, p_bottom)
   end function standard_mean

   !> The mean excess of specific volume in layers of one water. Two points
   !> reach round-off in a layer of 20 dbar, and four in one of 1000.
   pure function uniform_mean(eos, s, t, n, p_top, p_bottom) result(mean)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: s, t, p_top(n), p_bottom(n)
      real(wp) :: mean(n)
      real(wp), parameter :: pair(0:1) = (1 + [-1, 1]/sqrt(3.0_wp))/2
      real(wp), dimension(n, 0:3) :: s_all, t_all, p, excess
      integer :: j, last

      last = merge(1, 3, all(p_bottom - p_top <= 20))
      do j = 0, last
         s_all(:, j) = s
         t_all(:, j) = t
         p(:, j) = p_top + (p_bottom - p_top) &
            *merge(pair(min(j, 1)), node(j), last == 1)
      end do
      call run_kernel(eos, job_volume_excess, n*(last + 1), &
         n*(last + 1), s_all, t_all, p, excess)
      mean = 0
      do j = 0, last
         mean = mean + merge(0.5_wp, weight(j), last == 1)*excess(:, j)
      end do
   end function uniform_mean

   !> The same integral between at most `chunk` samples.
   pure subroutine by_trapezoids(eos, n, s, t, p, area)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: area(n - 1)
      real(wp), dimension(n) :: s_standard, t_standard, standard, anomaly

      s_standard = eos%traits%standard_salinity
      t_standard = 0
      call run_kernel(eos, job_volume_excess, n, n, &
         s_standard, t_standard, p, standard)
      call run_kernel(eos, job_volume_excess, n, n, s, t, p, anomaly)
      anomaly = anomaly - standard
      area = (anomaly(:n - 1) + anomaly(2:))*(p(2:) - p(:n - 1)) &
         *(pa_per_dbar/2)
   end subroutine by_trapezoids

end module eosf_dynamic_height
