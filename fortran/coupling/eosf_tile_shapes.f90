!> Tests that arrays hold a tile, before anything is read or written.
module eosf_tile_shapes
   use eosf_constants, only: wp
   implicit none
   private
   public :: extent_of, hold, hold_flat

   !> A tile routine's stat when an array is too small.
   integer, parameter, public :: too_small = -1

contains

   !> The sizes that an array from (lbi, lbj) must have.
   pure function extent_of(lbi, lbj, istr, iend, jstr, jend) result(extent)
      integer, intent(in) :: lbi, lbj, istr, iend, jstr, jend
      integer :: extent(2)
      extent = [iend - lbi + 1, jend - lbj + 1]
      if (istr < lbi .or. jstr < lbj) extent = huge(lbi)
      if (iend < istr .or. jend < jstr) extent = 0
   end function extent_of

   !> Have those that are present this extent, and this many levels?
   pure logical function hold(extent, levels, a, b, c, d, e)
      integer, intent(in) :: extent(2), levels
      real(wp), intent(in), optional, dimension(:, :, :) :: a, b, c, d, e
      integer :: least(3)
      least = [extent, max(levels, 1)]
      hold = .true.
      if (present(a)) hold = all(shape(a) >= least)
      if (present(b)) hold = hold .and. all(shape(b) >= least)
      if (present(c)) hold = hold .and. all(shape(c) >= least)
      if (present(d)) hold = hold .and. all(shape(d) >= least)
      if (present(e)) hold = hold .and. all(shape(e) >= least)
   end function hold

   pure logical function hold_flat(extent, a, b, c, d, e)
      integer, intent(in) :: extent(2)
      real(wp), intent(in), optional, dimension(:, :) :: a, b, c, d, e
      hold_flat = .true.
      if (present(a)) hold_flat = all(shape(a) >= extent)
      if (present(b)) hold_flat = hold_flat .and. all(shape(b) >= extent)
      if (present(c)) hold_flat = hold_flat .and. all(shape(c) >= extent)
      if (present(d)) hold_flat = hold_flat .and. all(shape(d) >= extent)
      if (present(e)) hold_flat = hold_flat .and. all(shape(e) >= extent)
   end function hold_flat

end module eosf_tile_shapes
