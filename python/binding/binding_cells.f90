!> Interpolates in the cells of gsw's atlas, which has a grid of 4 degrees
!> and 45 pressures. A cell's eight terms give the value on its top and its
!> bottom face, each as a + y*b + x*(c + y*d), where x and y are the
!> fractions of the way east and north.
!>
!> Results are NaN wherever gsw must be asked instead.
module binding_cells
   use eosf_constants, only: wp, nan
   implicit none
   private
   public :: locate_listed, at_listed, corner_of, within, round_off
   public :: locate_row, locate_columns, along_band, along_parallel

   integer, parameter :: columns = 90, rows = 44, layers = 44
   integer, parameter, public :: layer_cells = columns*rows
   integer, parameter, public :: n_cells = layer_cells*layers
   real(wp), parameter, public :: width = 4  ! degrees
   real(wp), parameter :: south = -86
   !> In dbar. Below the last, the atlas is constant.
   integer, parameter :: levels(0:layers) = [0, 10, 20, 30, 40, 50, 76, &
      101, 126, 151, 176, 202, 252, 303, 353, 404, 505, 606, 707, 808, &
      909, 1010, 1111, 1213, 1314, 1416, 1517, 1771, 2025, 2279, 2534, &
      2789, 3045, 3300, 3556, 3812, 4069, 4325, 4583, 4840, 5098, &
      5355, 5614, 5872, 6131]
   !> The atlas jumps between cells, and rounding decides in which one gsw
   !> takes a point to be that lies further across than this.
   real(wp), parameter :: edge = 1 - 1.0e-12_wp

   !> A point must have the same bits whether it is interpolated or asked
   !> for. So both are rounded, to the spacing of numbers near `coarse`, or
   !> 9e-16; and gsw is asked if an error of `margin` could tip the rounding.
   real(wp), parameter :: coarse = 6
   real(wp), parameter, public :: margin = 1.2e-18_wp

contains

   !> Each listed point's cell, or -1, and its fractions east, north and down.
   pure subroutine locate_listed(p, lon, lat, m, listed, cells, x, y, z)
      real(wp), intent(in), contiguous :: p(:), lon(:), lat(:)
      integer, intent(in) :: m, listed(m)
      integer, intent(out) :: cells(m)
      real(wp), intent(out), dimension(m) :: x, y, z
      real(wp), dimension(m) :: p_listed, lon_listed, lat_listed
      integer :: column(m), j

      !GCC$ novector
      do j = 1, m
         p_listed(j) = p(listed(j))
         lon_listed(j) = lon(listed(j))
         lat_listed(j) = lat(listed(j))
      end do
      call locate_columns(m, lon_listed, column, x)
      call locate_rows(m, p_listed, lat_listed, cells, y, z)
      cells = merge(cells + column - merge(columns, 0, column >= columns), &
         -1, cells >= 0)
   end subroutine locate_listed

   !> Interpolates at the listed points, and lists only those that it cannot.
   pure subroutine at_listed(slots, terms, cells, x, y, z, m, listed, values)
      integer, intent(inout) :: m, listed(m)
      integer, intent(in) :: slots(0:n_cells - 1), cells(m)
      real(wp), intent(in) :: terms(8, 0:n_cells + 1), x(m), y(m), z(m)
      real(wp), intent(inout), contiguous :: values(:)
      real(wp) :: found(m)
      integer :: j, slot

      !GCC$ novector
      do j = 1, m
         slot = merge(slots(max(cells(j), 0)), 0, cells(j) >= 0)
         found(j) = within(terms(:, slot), x(j), y(j), z(j))
      end do
      found = settled(found)
      m = 0
      do j = 1, size(found)
         values(listed(j)) = found(j)
         listed(m + 1) = listed(j)
         m = m + merge(0, 1, found(j) <= huge(found))
      end do
   end subroutine at_listed

   !> The first cell of each point's row, or -1.
   pure subroutine locate_rows(n, p, lat, first, y, z)
      integer, intent(in) :: n
      real(wp), intent(in) :: p(n), lat(n)
      integer, intent(out) :: first(n)
      real(wp), intent(out) :: y(n), z(n)
      integer :: i, layer
      !> Levels are 10 dbar apart or more, so this is the layer or the next.
      integer, parameter :: layer_near(0:766) = &
         [(count(levels(1:layers - 1) < 8*i + 8), i=0, 766)]
      real(wp), parameter :: tops(0:layers) = levels
      real(wp), parameter :: per_dbar(0:layers - 1) = &
         1/(tops(1:) - tops(:layers - 1))
      real(wp) :: north

      do i = 1, n
         north = (lat(i) - south)/width
         first(i) = int(merge(north, 0.0_wp, abs(north - rows/2) < rows/2))
         y(i) = (lat(i) - (south + width*first(i)))/width
         z(i) = min(p(i), tops(layers))
      end do
      do i = 1, n
         if (p(i) >= 0 .and. is_inside(y(i))) then
            layer = layer_near(int(z(i))/8)
            layer = layer - merge(1, 0, int(z(i)) < levels(layer))
            z(i) = (z(i) - tops(layer))*per_dbar(layer)
            first(i) = columns*(first(i) + rows*layer)
         else
            first(i) = -1
         end if
      end do
   end subroutine locate_rows

   pure subroutine locate_row(p, lat, first, y, z)
      real(wp), intent(in) :: p, lat
      integer, intent(out) :: first
      real(wp), intent(out) :: y, z
      real(wp) :: fractions(1, 2)
      integer :: cell(1)
      call locate_rows(1, [p], [lat], cell, fractions(:, 1), fractions(:, 2))
      first = cell(1)
      y = fractions(1, 1)
      z = fractions(1, 2)
   end subroutine locate_row

   !> Is a fraction from 0 to `edge`?
   pure logical function is_inside(x)
      real(wp), intent(in) :: x
      is_inside = abs(x - edge/2) <= edge/2
   end function is_inside

   !> The pressures of a cell's faces, and its south-west corner.
   pure subroutine corner_of(cell, p, lon, lat)
      integer, intent(in) :: cell
      real(wp), intent(out) :: p(2), lon, lat
      p = levels(cell/layer_cells:cell/layer_cells + 1)
      lon = width*mod(cell, columns)
      lat = south + width*(mod(cell, layer_cells)/columns)
   end subroutine corner_of

   pure real(wp) function within(terms, x, y, z)
      real(wp), intent(in) :: terms(8), x, y, z
      real(wp) :: face(4)
      face = terms(:4) + z*(terms(5:) - terms(:4))
      within = (face(1) + y*face(2)) + x*(face(3) + y*face(4))
   end function within

   pure subroutine round_off(n, values)
      integer, intent(in) :: n
      real(wp), intent(inout) :: values(n)
      values = rounded(values)
   end subroutine round_off

   elemental real(wp) function rounded(value)
      real(wp), intent(in) :: value
      rounded = (value + coarse) - coarse
   end function rounded

   !> An interpolated value, rounded; or NaN if gsw's might round otherwise.
   elemental real(wp) function settled(value)
      real(wp), intent(in) :: value
      real(wp) :: nearby
      nearby = rounded(value)
      settled = merge(nearby, nan, &
         abs(value - nearby) < spacing(coarse)/2 - margin)
   end function settled

   !> A column may be one turn too far east. x is NaN where gsw must be asked.
   pure subroutine locate_columns(n, lon, column, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: lon(n)
      integer, intent(out) :: column(n)
      real(wp), intent(out) :: x(n)
      !> Just west of Greenwich is in the last column, even if it rounds to 360.
      real(wp), parameter :: furthest = nearest(360.0_wp, -1.0_wp)
      real(wp) :: east
      integer :: i
      do i = 1, n
         east = min(lon(i) + 360, furthest)
         east = merge(east, lon(i), lon(i) < 0)/width
         column(i) = int(merge(east, 0.0_wp, abs(east - columns) < columns))
         x(i) = merge(east - column(i), nan, is_inside(east - column(i)))
      end do
   end subroutine locate_columns

   !> At one pressure in the row of cells from `first`: each longitude's
   !> value at the southern side, and its rise to the northern.
   pure subroutine along_band( &
      slots, terms, first, z, n, column, x, southern, rise)
      integer, intent(in) :: slots(0:n_cells - 1), first, n, column(n)
      real(wp), intent(in) :: terms(8, 0:n_cells + 1), z, x(n)
      real(wp), intent(out) :: southern(n), rise(n)
      real(wp) :: faces(4, 0:2*columns - 1)
      integer :: i, slot

      ! These loops gather, which is quicker a point at a time.
      !GCC$ novector
      do i = minval(column), maxval(column)
         slot = slots(first + i - merge(columns, 0, i >= columns))
         faces(:, i) = terms(:4, slot) + z*(terms(5:, slot) - terms(:4, slot))
      end do
      !GCC$ novector
      do i = 1, n
         southern(i) = faces(1, column(i)) + x(i)*faces(3, column(i))
         rise(i) = faces(2, column(i)) + x(i)*faces(4, column(i))
      end do
   end subroutine along_band

   pure subroutine along_parallel(n, southern, rise, y, values)
      integer, intent(in) :: n
      real(wp), intent(in) :: southern(n), rise(n), y
      real(wp), intent(out) :: values(n)
      integer :: i
      do i = 1, n
         values(i) = settled(southern(i) + y*rise(i))
      end do
   end subroutine along_parallel

end module binding_cells
