!> Salinity and temperature between the samples of a column.
module eosf_profiles
   use eosf_constants, only: wp
   use eosf_freezing, only: ct_poly
   use eosf_pchip, only: pchip_slopes, cubics
   implicit none
   private
   public :: water_between

   !> The interpolations: straight lines; PCHIP; and the multiply-rotated
   !> PCHIP of Barker and McDougall (2020), for TEOS-10's variables.
   integer, parameter, public :: eos_linear = 1, eos_pchip = 2, eos_mrst = 3

contains

   !> The water (s_at, t_at) that lies the fractions f(k, :) of the way from
   !> sample above(k) to the next. Pressure rises; there are two samples or
   !> more.
   pure subroutine water_between(method, s, t, p, above, f, s_at, t_at)
      integer, intent(in) :: method
      integer, intent(in), contiguous :: above(:)
      real(wp), intent(in), contiguous :: s(:), t(:), p(:), f(:, :)
      real(wp), intent(out), contiguous :: s_at(:, :), t_at(:, :)

      select case (method)
      case (eos_linear)
         call lines(s, above, f, s_at)
         call lines(t, above, f, t_at)
      case (eos_mrst)
         call rotated(s, t, p, above, f, s_at, t_at)
      case default
         call cubics(p, s, pchip_slopes(p, s), above, f, s_at)
         call cubics(p, t, pchip_slopes(p, t), above, f, t_at)
      end select
   end subroutine water_between

   pure subroutine lines(y, above, f, values)
      real(wp), intent(in) :: y(:), f(:, :)
      integer, intent(in) :: above(:)
      real(wp), intent(out) :: values(:, :)
      integer :: j
      do j = 1, size(f, 2)
         values(:, j) = y(above) + f(:, j)*(y(above + 1) - y(above))
      end do
   end subroutine lines

   !> The mean of PCHIPs along eight pairs of axes in the plane of 9*s and t,
   !> against the samples' number, which is itself a PCHIP in pressure. A
   !> cubic is linear in its slopes, so those are what is averaged.
   pure subroutine rotated(s, t, p, above, f, s_at, t_at)
      real(wp), intent(in), contiguous :: s(:), t(:), p(:), f(:, :)
      integer, intent(in), contiguous :: above(:)
      real(wp), intent(out), contiguous :: s_at(:, :), t_at(:, :)
      real(wp), parameter :: scale = 9, step = acos(-1.0_wp)/16
      real(wp), dimension(size(p)) :: number, s_slope, t_slope, along, across
      real(wp), dimension(size(f, 1), size(f, 2)) :: part, s_line, t_line
      real(wp) :: x, y, p_at(size(f, 2))
      integer :: k

      number = [(real(k, wp), k=1, size(p))]
      call cubics(p, number, pchip_slopes(p, number), above, f, part)
      part = part - spread(number(above), 2, size(f, 2))
      s_slope = 0
      t_slope = 0
      do k = 0, 7
         x = cos(k*step)
         y = sin(k*step)
         along = pchip_slopes(number, x*t + y*scale*s)/8
         across = pchip_slopes(number, x*scale*s - y*t)/8
         t_slope = t_slope + x*along - y*across
         s_slope = s_slope + (y*along + x*across)/scale
      end do
      call cubics(number, s, s_slope, above, part, s_at)
      call cubics(number, t, t_slope, above, part, t_at)

      ! An interval that the cubics would supercool takes the lines instead.
      call lines(s, above, part, s_line)
      call lines(t, above, part, t_line)
      do k = 1, size(above)
         if (all(t_at(k, :) > 0)) cycle
         p_at = p(above(k)) + f(k, :)*(p(above(k) + 1) - p(above(k)))
         if (.not. any(is_supercooled(s_at(k, :), t_at(k, :), p_at, &
            t_line(k, :)))) cycle
         s_at(k, :) = s_line(k, :)
         t_at(k, :) = t_line(k, :)
      end do
   end subroutine rotated

   !> Is ct 0.1 K below freezing, or below a line that is already so cold?
   elemental logical function is_supercooled(sa, ct, p, line)
      real(wp), intent(in) :: sa, ct, p, line
      real(wp) :: limit
      limit = ct_poly(max(sa, 0.0_wp), p, 0.0_wp) - 0.1_wp
      is_supercooled = ct < merge(line - 0.1_wp, limit, line < limit)
   end function is_supercooled

end module eosf_profiles
