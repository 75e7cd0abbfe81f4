!> Salinity and temperature between the samples of a column.
module eosf_profiles
   use eosf_constants, only: wp
   use eosf_freezing, only: ct_poly
   use eosf_pchip, only: pchip_bends, cubics
   implicit none
   private
   public :: take_samples, fit_curves, water_between

   !> The interpolations: straight lines; PCHIP; and the multiply-rotated
   !> PCHIP of Barker and McDougall (2020), for TEOS-10's variables.
   integer, parameter, public :: eos_linear = 1, eos_pchip = 2, eos_mrst = 3

   !> Samples by rising pressure, and the bends of eosf_pchip between them.
   !> It lies on the heap, since a column may be of any length.
   type, public :: profile_t
      real(wp), allocatable :: s(:), t(:), p(:)
      real(wp), allocatable :: s_bend(:, :), t_bend(:, :)
      !> eos_mrst's curves are in the samples' number, which is itself a
      !> PCHIP in pressure.
      real(wp), allocatable :: number_bend(:, :)
      !> The ocean's range of t over that of s, in K per unit.
      real(wp) :: scale = 9
      logical :: can_freeze = .true.  ! false if s is another tracer
   end type profile_t

contains

   pure subroutine take_samples(s, t, p, level, profile)
      real(wp), intent(in) :: s(:), t(:), p(:)
      integer, intent(in) :: level(:)
      type(profile_t), intent(out) :: profile
      integer :: k, n
      n = size(level)
      allocate (profile%s(n), profile%t(n), profile%p(n))
      do k = 1, n
         profile%s(k) = s(level(k))
         profile%t(k) = t(level(k))
         profile%p(k) = p(level(k))
      end do
   end subroutine take_samples

   !> There are two samples or more. As in GSW, eos_mrst takes a supercooled
   !> one to be at its freezing point.
   pure subroutine fit_curves(method, profile)
      integer, intent(in) :: method
      type(profile_t), intent(inout) :: profile
      integer :: k, n

      n = size(profile%p)
      allocate (profile%s_bend(n - 1, 2), profile%t_bend(n - 1, 2))
      if (method == eos_pchip) then
         call pchip_bends(n, profile%p, profile%s, profile%s_bend)
         call pchip_bends(n, profile%p, profile%t, profile%t_bend)
      else
         profile%s_bend(:, :) = 0
         profile%t_bend(:, :) = 0
      end if
      if (method /= eos_mrst) return
      do k = 1, merge(n, 0, profile%can_freeze)
         associate (s => profile%s(k), t => profile%t(k), p => profile%p(k))
            if (is_supercooled(s, t, p)) t = freezing(s, p)
         end associate
      end do
      allocate (profile%number_bend(n - 1, 2))
      call add_rotated(n, profile%s, profile%t, profile%p, &
         profile%scale, profile%s_bend, profile%t_bend, &
         profile%number_bend)
   end subroutine fit_curves

   !> The mean of PCHIPs along eight pairs of axes in the plane of scale*s
   !> and t. A cubic is linear in its bends, so those are what is averaged.
   pure subroutine add_rotated( &
      n, s, t, p, scale, s_bend, t_bend, number_bend)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n), scale
      real(wp), intent(inout), dimension(n - 1, 2) :: s_bend, t_bend
      real(wp), intent(out) :: number_bend(n - 1, 2)
      integer :: k
      real(wp), parameter :: angle(16) = [(k*acos(-1.0_wp)/16, k=0, 15)]
      real(wp), parameter :: of_t(16) = cos(angle), of_s(16) = sin(angle)
      real(wp), allocatable :: number(:), along(:), bend(:, :)

      allocate (number(n), along(n), bend(n - 1, 2))
      do k = 1, n
         number(k) = k
      end do
      call pchip_bends(n, p, number, number_bend)
      do k = 1, size(angle)
         along(:) = of_t(k)*t + (of_s(k)*scale)*s
         call pchip_bends(n, number, along, bend)
         t_bend = t_bend + (of_t(k)/8)*bend
         s_bend = s_bend + (of_s(k)/(8*scale))*bend
      end do
   end subroutine add_rotated

   !> The water (s, t) at the pressures p(i, :), which lie the fractions
   !> f(i, :) of the way through the i-th interval from `first`. f is spent.
   pure subroutine water_between(profile, first, n, m, p, f, s, t)
      type(profile_t), intent(in) :: profile
      integer, intent(in) :: first, n, m
      real(wp), intent(in) :: p(n, m)
      real(wp), intent(inout) :: f(n, m)
      real(wp), intent(out) :: s(n, m), t(n, m)
      logical :: is_rotated
      integer :: j, last

      last = first + n - 1
      is_rotated = allocated(profile%number_bend)
      if (is_rotated) then
         do j = 1, m
            f(:, j) = f(:, j)*(1 + (1 - f(:, j))*( &
               (1 - f(:, j))*profile%number_bend(first:last, 1) &
               - f(:, j)*profile%number_bend(first:last, 2)))
         end do
      end if
      call cubics(profile%s, profile%s_bend, first, n, m, f, s)
      call cubics(profile%t, profile%t_bend, first, n, m, f, t)
      if (is_rotated .and. profile%can_freeze) then
         call keep_liquid(profile%s(first:), profile%t(first:), &
            n, m, p, f, s, t)
      end if
   end subroutine water_between

   !> An interval that the cubics would supercool takes straight lines.
   pure subroutine keep_liquid(s_ends, t_ends, n, m, p, f, s, t)
      real(wp), intent(in) :: s_ends(:), t_ends(:)
      integer, intent(in) :: n, m
      real(wp), intent(in) :: p(n, m), f(n, m)
      real(wp), intent(inout) :: s(n, m), t(n, m)
      real(wp) :: line, least
      integer :: i, j

      do i = 1, n
         do j = 1, m
            if (.not. is_supercooled(s(i, j), t(i, j), p(i, j))) cycle
            ! Where the line is so cold itself, the curve may be too.
            line = t_ends(i) + f(i, j)*(t_ends(i + 1) - t_ends(i))
            least = merge(line - 0.1_wp, huge(line), &
               is_supercooled(s(i, j), line, p(i, j)))
            if (t(i, j) >= least) cycle
            s(i, :) = s_ends(i) + f(i, :)*(s_ends(i + 1) - s_ends(i))
            t(i, :) = t_ends(i) + f(i, :)*(t_ends(i + 1) - t_ends(i))
            exit
         end do
      end do
   end subroutine keep_liquid

   !> Is ct more than 0.1 K below freezing?
   pure logical function is_supercooled(sa, ct, p)
      real(wp), intent(in) :: sa, ct, p
      is_supercooled = ct < 0
      if (is_supercooled) is_supercooled = ct < freezing(sa, p) - 0.1_wp
   end function is_supercooled

   pure real(wp) function freezing(sa, p)
      real(wp), intent(in) :: sa, p
      freezing = ct_poly(max(sa, 0.0_wp), p, 0.0_wp)
   end function freezing

end module eosf_profiles
