!> A cast's water at other pressures, by the multiply-rotated PCHIP of
!> Barker and McDougall (2020), with GSW's conventions.
!>
!> Pressures count to the nearest 0.001 dbar, and p_i must not fall. Above
!> the top sample the water is mixed. Results are NaN below the last one,
!> and unless there are three. stat is as in eosf_dynamic_height; if it is
!> p_i that is out of order, it is wrong_option.
module eosf_cast_interp
   use eosf_constants, only: wp, nan
   use eosf_pchip, only: interval_of
   use eosf_profiles, only: profile_t, take_samples, fit_curves, &
      water_between, eos_mrst
   use eosf_samples, only: list_samples, is_present, wrong_size, &
      wrong_option
   implicit none
   private
   public :: sa_ct_interp, tracer_ct_interp

contains

   pure subroutine sa_ct_interp(sa, ct, p, p_i, sa_i, ct_i, stat)
      real(wp), intent(in) :: sa(:), ct(:), p(:), p_i(:)
      real(wp), intent(out) :: sa_i(:), ct_i(:)
      integer, intent(out) :: stat
      type(profile_t) :: cast
      call read_cast(sa, 1.0_wp, ct, p, cast, stat)
      call interpolate(cast, p_i, sa_i, ct_i, stat)
   end subroutine sa_ct_interp

   !> factor is the ocean's range of ct, in K, over that of the tracer.
   !> That may be a count, so its fill values begin at 1e19.
   pure subroutine tracer_ct_interp( &
      tracer, ct, p, p_i, factor, tracer_i, ct_i, stat)
      real(wp), intent(in) :: tracer(:), ct(:), p(:), p_i(:), factor
      real(wp), intent(out) :: tracer_i(:), ct_i(:)
      integer, intent(out) :: stat
      type(profile_t) :: cast

      call read_cast(tracer, 1.0e-9_wp, ct, p, cast, stat)
      if (.not. abs(factor) > 0) stat = wrong_option
      cast%scale = factor
      cast%can_freeze = .false.
      call interpolate(cast, p_i, tracer_i, ct_i, stat)
   end subroutine tracer_ct_interp

   !> Pressures are left as they are if rounding would make two equal.
   pure subroutine read_cast(s, s_scale, t, p, cast, stat)
      real(wp), intent(in) :: s(:), s_scale, t(:), p(:)
      type(profile_t), intent(out) :: cast
      integer, intent(out) :: stat
      integer, allocatable :: level(:)
      integer :: k, n

      allocate (level(size(p)))
      n = 0
      stat = wrong_size
      if (size(s) == size(p) .and. size(t) == size(p)) then
         call list_samples(s, t, p, level, n, stat, s_scale)
      end if
      call take_samples(s, t, p, level(:n), cast)
      do k = 2, n
         if (rounded(cast%p(k)) > rounded(cast%p(k - 1))) cycle
         return
      end do
      do k = 1, n
         cast%p(k) = rounded(cast%p(k))
      end do
   end subroutine read_cast

   pure subroutine interpolate(cast, p_i, s_i, t_i, stat)
      type(profile_t), intent(inout) :: cast
      real(wp), intent(in) :: p_i(:)
      real(wp), intent(out) :: s_i(:), t_i(:)
      integer, intent(inout) :: stat
      real(wp), allocatable :: p(:), f(:), s(:), t(:)
      integer, allocatable :: place(:)
      integer :: i, j, k, m, n

      s_i = nan
      t_i = nan
      m = size(p_i)
      n = size(cast%p)
      if (size(s_i) /= m .or. size(t_i) /= m) stat = wrong_size
      if (stat /= 0 .or. n < 3) return
      allocate (place(m), p(m), f(m), s(m), t(m))
      m = 0
      do i = 1, size(p_i)
         if (.not. is_present(p_i(i))) cycle
         if (rounded(p_i(i)) > rounded(cast%p(n))) cycle
         m = m + 1
         place(m) = i
         p(m) = min(max(rounded(p_i(i)), cast%p(1)), cast%p(n))
         if (p(m) < p(max(m - 1, 1))) stat = wrong_option
      end do
      if (stat /= 0) return

      call fit_curves(eos_mrst, cast)
      i = 1
      k = 1
      do while (i <= m)
         ! An interval's points go together, since it may turn straight.
         k = interval_of(cast%p, p(i), k)
         do j = i, m
            if (p(j) > cast%p(k + 1)) exit
            f(j) = (p(j) - cast%p(k))/(cast%p(k + 1) - cast%p(k))
         end do
         call water_between(cast, k, 1, j - i, p(i), f(i), s(i), t(i))
         i = j
      end do
      do i = 1, m
         s_i(place(i)) = s(i)
         t_i(place(i)) = t(i)
      end do
   end subroutine interpolate

   pure real(wp) function rounded(p)
      real(wp), intent(in) :: p
      rounded = 1.0e-3_wp*anint(1.0e3_wp*p)
   end function rounded

end module eosf_cast_interp
