!> Quantities of one water column, listed from the top down. Pass a
!> section, such as s(i, j, :), to work along any axis of a field.
!>
!> A sample with NaN or a fill value is missing. stat is 0, or the first
!> level whose pressure does not increase, or -1 if the arrays' sizes do
!> not fit; unless it is 0 the results are NaN.
module eosf_columns
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, nan, pa_per_dbar, largest_datum
   use eosf_kernels, only: traits_t
   use eosf_pchip, only: hermite, pchip_slopes, within_intervals
   implicit none
   private
   public :: eos_nsquared, eos_geo_strf_dyn_height
   public :: eos_geo_strf_dyn_height_pc, eos_geo_strf_isopycnal_pc

   integer, parameter :: wrong_size = -1

contains

   !> Buoyancy frequency squared (1/s2) midway between the samples.
   !> g is gravity at the samples, 9.7963 m/s2 if absent.
   pure subroutine eos_nsquared(eos, s, t, p, n2, p_mid, stat, g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: n2(:), p_mid(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: g(:)
      real(wp), dimension(size(n2)) :: s_mid, t_mid, g_mid, rise
      real(wp), dimension(size(n2)) :: rho, alpha, beta, kappa, lapse
      real(wp), dimension(size(p)) :: sk, tk, pk
      integer :: n

      n = size(n2)
      n2 = nan
      p_mid = nan
      stat = wrong_size
      if (any([size(s), size(t), size(p), size(p_mid) + 1] /= n + 1)) return
      g_mid = 9.7963_wp
      if (present(g)) then
         if (size(g) /= n + 1) return
         g_mid = (g(:n) + g(2:))/2
      end if
      stat = first_inversion(p, is_sample(s, t, p))
      if (stat /= 0) return

      sk = or_nan(s)
      tk = or_nan(t)
      pk = or_nan(p)
      s_mid = (sk(:n) + sk(2:))/2
      t_mid = (tk(:n) + tk(2:))/2
      p_mid = (pk(:n) + pk(2:))/2
      rise = (pk(2:) - pk(:n))*pa_per_dbar
      call eos%kernel_expansion( &
         n, s_mid, t_mid, p_mid, rho, alpha, beta, kappa)
      call eos%kernel_lapse_rate(n, s_mid, t_mid, p_mid, lapse)
      n2 = g_mid**2*rho*(beta*(sk(2:) - sk(:n)) &
         - alpha*(tk(2:) - tk(:n) - lapse*rise))/rise
   end subroutine eos_nsquared

   !> Dynamic height anomaly (m2/s2) relative to p_ref, from PCHIP
   !> profiles that are mixed above the top sample and bridge missing ones.
   !> NaN if the column does not reach p_ref.
   pure subroutine eos_geo_strf_dyn_height( &
      eos, s, t, p, p_ref, psi, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), p(:), p_ref
      real(wp), intent(out) :: psi(:)
      integer, intent(out) :: stat
      logical :: sample(size(p))
      real(wp), dimension(size(p)) :: sk, tk, pk, height
      integer :: level(size(p)), k, n

      psi = nan
      stat = wrong_size
      if (any([size(s), size(t), size(psi)] /= size(p))) return
      sample = is_sample(s, t, p)
      stat = first_inversion(p, sample)
      if (stat /= 0) return
      n = 0
      do k = 1, size(p)
         if (.not. sample(k)) cycle
         n = n + 1
         level(n) = k
         sk(n) = s(k)
         tk(n) = t(k)
         pk(n) = p(k)
      end do
      if (n == 0 .or. .not. is_present(p_ref)) return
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
      call eos%kernel_density(4*n, sg, tg, pg, rho)
      sg = standard_salinity(eos)
      tg = 0
      call eos%kernel_density(4*n, sg, tg, pg, standard)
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
   !> uniform layers delta_p thick. NaN from a missing layer down.
   pure subroutine eos_geo_strf_dyn_height_pc( &
      eos, s, t, delta_p, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:)
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      call relative_to_parcel(eos, s, t, delta_p, &
         standard_salinity(eos), 0.0_wp, psi, p_mid, stat)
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

   pure integer function first_inversion(p, sample) result(level)
      real(wp), intent(in) :: p(:)
      logical, intent(in) :: sample(:)
      real(wp) :: last
      last = -huge(last)
      do level = 1, size(p)
         if (.not. sample(level)) cycle
         if (p(level) <= last) return
         last = p(level)
      end do
      level = 0
   end function first_inversion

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

   pure real(wp) function standard_salinity(eos)
      class(eos_t), intent(in) :: eos
      type(traits_t) :: traits
      traits = eos%traits()
      standard_salinity = traits%standard_salinity
   end function standard_salinity

end module eosf_columns
