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
   public :: locate, corner_of, within, rounded, settled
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
   real(wp), parameter, public :: margin = 1.0e-18_wp

contains

   !> A point's cell, or -1, and its fractions east, north and down.
   pure subroutine locate(p, lon, lat, cell, x, y, z)
      real(wp), intent(in) :: p, lon, lat
      integer, intent(out) :: cell
      real(wp), intent(out) :: x, y, z
      integer :: column
      call locate_row(p, lat, cell, y, z)
      call locate_column(lon, column, x)
      column = column - merge(columns, 0, column >= columns)
      cell = merge(cell + column, -1, cell >= 0 .and. is_inside(x))
   end subroutine locate

   !> The first cell of the row, or -1.
   pure subroutine locate_row(p, lat, cell, y, z)
      real(wp), intent(in) :: p, lat
      integer, intent(out) :: cell
      real(wp), intent(out) :: y, z
      integer :: row, layer, k
      !> Levels are 10 dbar apart or more, so this is the layer or the next.
      integer, parameter :: layer_near(0:766) = &
         [(count(levels(1:layers - 1) < 8*k + 8), k=0, 766)]
      real(wp), parameter :: tops(0:layers) = levels
      real(wp), parameter :: per_dbar(0:layers - 1) = &
         1/(tops(1:) - tops(:layers - 1))
      real(wp) :: down

      cell = -1
      y = 0
      z = 0
      if (.not. (p >= 0 .and. lat >= south .and. lat < 90)) return
      down = min(p, tops(layers))
      layer = layer_near(int(down/8))
      layer = layer - merge(1, 0, down < tops(layer))
      row = int((lat - south)/width)
      y = (lat - (south + width*row))/width
      z = (down - tops(layer))*per_dbar(layer)
      if (y >= 0 .and. y <= edge) cell = columns*(row + rows*layer)
   end subroutine locate_row

   !> The column may be one turn too far east. x is 0 to 1, unless the
   !> longitude is missing or further away.
   pure subroutine locate_column(lon, column, x)
      real(wp), intent(in) :: lon
      integer, intent(out) :: column
      real(wp), intent(out) :: x
      real(wp) :: east
      east = (lon + merge(360.0_wp, 0.0_wp, lon < 0))/width
      column = int(merge(east, 0.0_wp, abs(east - columns) < columns))
      x = east - column
   end subroutine locate_column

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

   !> x is NaN where gsw must be asked.
   pure subroutine locate_columns(n, lon, column, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: lon(n)
      integer, intent(out) :: column(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: across
      integer :: i
      do i = 1, n
         call locate_column(lon(i), column(i), across)
         x(i) = merge(across, nan, is_inside(across))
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
