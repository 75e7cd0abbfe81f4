!> Streamfunctions of one water column. Pass a section, such as
!> s(i, j, :), to work along any axis of a field.
!>
!> A sample with NaN or a fill value is missing. stat is 0, or the first
!> level that is out of order, or -1 if the arrays' sizes do
!> not fit; unless it is 0 the results are NaN.
module eosf_streamfunctions
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, nan, pa_per_dbar, largest_datum
   use eosf_kernels, only: job_rho, run_kernel
   use eosf_pchip, only: hermite, pchip_slopes, within_intervals
   implicit none
   private
   public :: eos_geo_strf_dyn_height, or_nan
   public :: eos_geo_strf_dyn_height_pc, eos_geo_strf_isopycnal_pc

   integer, parameter, public :: wrong_size = -1

contains

   !> Dynamic height anomaly (m2/s2) relative to p_ref, from PCHIP
   !> profiles that are mixed above the top sample and bridge missing ones.
   !> NaN if the column does not reach p_ref. It may run down or up.
   pure subroutine eos_geo_strf_dyn_height( &
      eos, s, t, p, p_ref, psi, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), p(:), p_ref
      real(wp), intent(out) :: psi(:)
      integer, intent(out) :: stat
      logical :: sample(size(p))
      real(wp), dimension(size(p)) :: sk, tk, pk, height
      integer :: level(size(p)), k, n, downward

      psi = nan
      stat = wrong_size
      if (any([size(s), size(t), size(psi)] /= size(p))) return
      sample = is_sample(s, t, p)
      n = 0
      do k = 1, size(p)
         if (.not. sample(k)) cycle
         n = n + 1
         level(n) = k
      end do
      stat = 0
      if (n == 0) return
      downward = merge(1, -1, p(level(n)) >= p(level(1)))
      do k = 2, n
         if (downward*(p(level(k)) - p(level(k - 1))) > 0) cycle
         stat = level(k)
         return
      end do
      if (downward < 0) level(:n) = level(n:1:-1)
      sk(:n) = s(level(:n))
      tk(:n) = t(level(:n))
      pk(:n) = p(level(:n))
      if (.not. is_present(p_ref)) return
      if (p_ref > pk(n)) return
      call integrate_profile(eos, n, sk, tk, pk, p_ref, height)
      psi(level(:n)) = height(:n)
   end subroutine eos_geo_strf_dyn_height

   !> Four Gauss points in each interval. Interval n is an extra one, from
   !> p_ref to the next sample down.
   pure subroutine integrate_profile(eos, n, s, t, p, p_ref, psi)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n), p_ref
      real(wp), intent(out) :: psi(n)
      real(wp), parameter :: node(4) = (1 + [ &
         -0.86113631159405258_wp, -0.33998104358485626_wp, &
         0.33998104358485626_wp, 0.86113631159405258_wp])/2
      real(wp), parameter :: weight(4) = [ &
         0.34785484513745386_wp, 0.65214515486254614_wp, &
         0.65214515486254614_wp, 0.34785484513745386_wp]/2
      real(wp), dimension(n) :: s_slope, t_slope, width, area
      real(wp), dimension(n, 4) :: sg, tg, pg, rho, standard
      real(wp) :: f
      integer :: j, k, next

      next = count(p < p_ref) + 1
      width(:n - 1) = p(2:) - p(:n - 1)
      width(n) = p(next) - p_ref
      if (n > 1) then
         s_slope = pchip_slopes(p, s)
         t_slope = pchip_slopes(p, t)
         call within_intervals(n, node, width, s, s_slope, sg)
         call within_intervals(n, node, width, t, t_slope, tg)
      end if
      do j = 1, size(node)
         pg(:n - 1, j) = p(:n - 1) + node(j)*width(:n - 1)
         pg(n, j) = p_ref + node(j)*width(n)
         sg(n, j) = s(1)
         tg(n, j) = t(1)
         if (next == 1) cycle
         k = next - 1
         f = (pg(n, j) - p(k))/width(k)
         sg(n, j) = hermite( &
            f, width(k), s(k), s(next), s_slope(k), s_slope(next))
         tg(n, j) = hermite( &
            f, width(k), t(k), t(next), t_slope(k), t_slope(next))
      end do
      call run_kernel(eos, job_rho, 4*n, 4*n, sg, tg, pg, rho)
      sg = eos%traits%standard_salinity
      tg = 0
      call run_kernel(eos, job_rho, 4*n, 4*n, sg, tg, pg, standard)
      area = 0
      do j = 1, size(node)
         area = area + weight(j)*(standard(:, j) - rho(:, j)) &
            /(standard(:, j)*rho(:, j))
      end do
      area = area*width*pa_per_dbar

      psi(next) = -area(n)
      do k = next + 1, n
         psi(k) = psi(k - 1) - area(k - 1)
      end do
      do k = next - 1, 1, -1
         psi(k) = psi(k + 1) + area(k)
      end do
   end subroutine integrate_profile

   !> Dynamic height anomaly (m2/s2) from the surface, at the middle of
   !> uniform layers delta_p thick, listed from the top down. NaN from a
   !> missing layer down.
   pure subroutine eos_geo_strf_dyn_height_pc( &
      eos, s, t, delta_p, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:)
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      call relative_to_parcel(eos, s, t, delta_p, &
         eos%traits%standard_salinity, 0.0_wp, psi, p_mid, stat)
   end subroutine eos_geo_strf_dyn_height_pc

   !> The isopycnal streamfunction (m2/s2) of McDougall and Klocker (2010)
   !> in the same layers, for a reference parcel (s_ref, t_ref, p_ref).
   pure subroutine eos_geo_strf_isopycnal_pc( &
      eos, s, t, delta_p, s_ref, t_ref, p_ref, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:)
      real(wp), intent(in) :: s_ref, t_ref, p_ref
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      !> A twelfth of the thermobaric coefficient over density.
      real(wp), parameter :: thermobaric = 0.225e-15_wp  ! m3/(kg K Pa)
      real(wp), dimension(size(s)) :: rho, parcel, offset, ones

      call relative_to_parcel(eos, s, t, delta_p, &
         or_nan(s_ref), or_nan(t_ref), psi, p_mid, stat)
      if (stat /= 0) return
      ones = 1
      call eos%rho(or_nan(s), or_nan(t), p_mid, rho)
      call eos%rho(s_ref*ones, t_ref*ones, p_mid, parcel)
      offset = (p_mid - or_nan(p_ref))*pa_per_dbar
      psi = psi + offset*((parcel - rho)/(2*parcel*rho) &
         - thermobaric*(t - t_ref)*offset)
   end subroutine eos_geo_strf_isopycnal_pc

   !> Minus the integral, from the surface, of the layers' specific volume
   !> less a parcel's: a sum of enthalpy differences.
   pure subroutine relative_to_parcel( &
      eos, s, t, delta_p, s_ref, t_ref, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:), s_ref, t_ref
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      real(wp), dimension(size(s)) :: layer, upper_half, parcel, ones
      real(wp) :: edge(0:size(s)), above
      integer :: k, n

      n = size(s)
      psi = nan
      p_mid = nan
      stat = wrong_size
      if (any([size(t), size(delta_p), size(psi), size(p_mid)] /= n)) return
      edge(0) = 0
      do stat = 1, n
         if (is_sample(s(stat), t(stat), delta_p(stat)) &
             .and. delta_p(stat) < 0) return
         edge(stat) = edge(stat - 1) + or_nan(delta_p(stat))
      end do
      stat = 0
      p_mid = (edge(:n - 1) + edge(1:))/2
      ones = 1
      call eos%enthalpy_diff( &
         or_nan(s), or_nan(t), edge(:n - 1), edge(1:), layer)
      call eos%enthalpy_diff( &
         or_nan(s), or_nan(t), edge(:n - 1), p_mid, upper_half)
      call eos%enthalpy_diff( &
         s_ref*ones, t_ref*ones, 0*ones, p_mid, parcel)
      above = 0
      do k = 1, n
         psi(k) = parcel(k) - (above + upper_half(k))
         above = above + layer(k)
      end do
   end subroutine relative_to_parcel

   !> False for NaN, infinities and fill values.
   elemental logical function is_present(x)
      real(wp), intent(in) :: x
      is_present = abs(x) <= largest_datum
   end function is_present

   elemental logical function is_sample(s, t, p)
      real(wp), intent(in) :: s, t, p
      is_sample = is_present(abs(s) + abs(t) + abs(p))
   end function is_sample

   elemental real(wp) function or_nan(x)
      real(wp), intent(in) :: x
      or_nan = merge(x, nan, is_present(x))
   end function or_nan

end module eosf_streamfunctions
