!> Looks points up in the installed gsw's atlas, which eosf may not ship.
!>
!> gsw's ratio is trilinear within nearly every cell of its grid. So a cell
!> is sampled at its corners, tested at one more point, and from then on
!> interpolated. gsw answers for the rest: the cells not yet sampled, and
!> those that fail the test, as some near Panama do.
module binding_atlas
   use, intrinsic :: iso_c_binding, only: c_associated, c_bool, &
      c_double, c_f_pointer, c_int32_t, c_loc, c_null_ptr, c_ptr
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_cells, only: locate_listed, at_listed, corner_of, &
      within, round_off, layer_cells, n_cells, width, margin
   use binding_land, only: count_present, gather, scatter
   use binding_parallels, only: sweep_t, by_rows, by_sweep, is_swept
   use eosf_constants, only: wp, nan, largest_datum
   implicit none
   private
   public :: new_atlas, look_up

   !> Atlas in atlas.c. A cell's slot says which are its terms. Slot 0 is
   !> for cells not yet sampled and 1 for those refused: both hold NaN.
   type, bind(c), public :: atlas_t
      type(c_ptr) :: ufunc, slots, terms
      integer(c_int32_t) :: cells  ! 0 if gsw is always asked
      integer(c_int32_t) :: kept, credit
   end type atlas_t

   !> Sampling is paid for from credit, so that no call is much slower than
   !> gsw, however scattered its points. A question to gsw costs `price` and
   !> earns 1; an interpolated point earns most of what it saves.
   integer, parameter :: price = 64, saved = 40
   !> Sampling starts when the credit first reaches this.
   integer, parameter :: most_credit = 1024*price

   interface
      type(c_ptr) function new_atlas(ufunc, cells) &
         bind(c, name="eosf_new_atlas")
         import :: c_ptr, c_int32_t
         implicit none
         type(c_ptr), value :: ufunc
         integer(c_int32_t), value :: cells
      end function new_atlas

      subroutine make_slots(atlas) bind(c, name="eosf_make_slots")
         import :: atlas_t
         implicit none
         type(atlas_t), intent(inout) :: atlas
      end subroutine make_slots

      subroutine earn(atlas, amount, most) bind(c, name="eosf_earn")
         import :: atlas_t, c_int32_t
         implicit none
         type(atlas_t), intent(inout) :: atlas
         integer(c_int32_t), value :: amount, most
      end subroutine earn

      logical(c_bool) function spend(atlas, amount) &
         bind(c, name="eosf_spend")
         import :: atlas_t, c_bool, c_int32_t
         implicit none
         type(atlas_t), intent(inout) :: atlas
         integer(c_int32_t), value :: amount
      end function spend

      subroutine ask(atlas, n, p, lon, lat, values) &
         bind(c, name="eosf_ask_atlas")
         import :: atlas_t, c_double, c_int32_t
         implicit none
         type(atlas_t), intent(in) :: atlas
         integer(c_int32_t), value :: n
         real(c_double), intent(in) :: p(n), lon(n), lat(n)
         real(c_double), intent(out) :: values(n)
      end subroutine ask

      subroutine keep(atlas, cell, terms) bind(c, name="eosf_keep_cell")
         import :: atlas_t, c_int32_t, c_ptr
         implicit none
         type(atlas_t), intent(inout) :: atlas
         integer(c_int32_t), value :: cell
         type(c_ptr), value :: terms
      end subroutine keep
   end interface

contains

   !> For one chunk of points. Where `water` is missing, gsw is not asked.
   !> The chunk `is_row` if p and lat are known to be constant.
   !>
   !> Trying the cells in vain costs a tenth of gsw's time. So after a chunk
   !> that gained nothing and promises nothing, `rest` points go without.
   subroutine look_up( &
      atlas, sweep, rest, n, is_row, water, p, lon, lat, values)
      type(atlas_t), intent(inout) :: atlas
      type(sweep_t), intent(inout) :: sweep
      integer, intent(inout) :: rest
      integer, intent(in) :: n
      logical, intent(in) :: is_row
      real(wp), intent(in), dimension(n), target :: water, p, lon, lat
      real(wp), intent(out) :: values(n)
      integer :: left(n), m, wet, earned

      if (.not. c_associated(atlas%slots)) then
         if (atlas%credit == most_credit) call make_slots(atlas)
      end if
      if (rest > 0 .or. .not. c_associated(atlas%slots)) then
         rest = max(rest - n, 0)
         call ask_all(atlas, n, water, p, lon, lat, values)
         if (atlas%cells == 0) return
         earned = count_present(n, water)
      else
         call interpolate(atlas, sweep, n, is_row, water, p, lon, lat, &
            values, left, m)
         call ask_listed(atlas, n, p, lon, lat, m, left, values)
         earned = m
         if (m > n/16 .or. atlas%credit < most_credit) then
            wet = count_present(n, water)
            earned = earned + saved*(wet - m)
            if (8*m > 7*wet .and. .not. is_dense(n, p, lon, lat)) rest = 15*n
         end if
      end if
      call earn(atlas, earned, most_credit)
   end subroutine look_up

   !> Are neighbours so close that a cell will repay its samples?
   pure logical function is_dense(n, p, lon, lat)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p, lon, lat
      integer :: i
      is_dense = .false.
      do i = 1, n/2, n/2 - 1
         is_dense = is_dense .or. abs(p(i + 1) - p(i))/8 + max( &
            abs(lon(i + 1) - lon(i)), abs(lat(i + 1) - lat(i)))/1.3_wp <= 1
      end do
      is_dense = is_dense .and. p(n/2) >= 0
   end function is_dense

   subroutine ask_all(atlas, n, water, p, lon, lat, values)
      type(atlas_t), intent(in) :: atlas
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: water, p, lon, lat
      real(wp), intent(out) :: values(n)
      real(wp) :: asked(n)
      ! gsw passes over NaN, but an infinite longitude would crash it.
      asked = lon
      where (.not. abs(lon) + abs(water) <= 2*largest_datum) asked = nan
      call ask(atlas, n, p, asked, lat, values)
      if (atlas%cells > 0) call round_off(n, values)
   end subroutine ask_all

   subroutine ask_listed(atlas, n, p, lon, lat, m, listed, values)
      type(atlas_t), intent(in) :: atlas
      integer, intent(in) :: n, m, listed(m)
      real(wp), intent(in), dimension(n) :: p, lon, lat
      real(wp), intent(inout) :: values(n)
      real(wp), dimension(m) :: p_listed, lon_listed, lat_listed, answers
      if (m == 0) return
      call gather(m, listed, p, p_listed)
      call gather(m, listed, lon, lon_listed)
      call gather(m, listed, lat, lat_listed)
      call ask_all(atlas, m, lon_listed, p_listed, lon_listed, &
         lat_listed, answers)
      call scatter(m, listed, answers, values)
   end subroutine ask_listed

   !> Samples what the credit allows, and lists the m points that are left.
   subroutine interpolate(atlas, sweep, n, is_row, water, p, lon, lat, &
                          values, left, m)
      type(atlas_t), intent(inout) :: atlas
      type(sweep_t), intent(inout) :: sweep
      integer, intent(in) :: n
      logical, intent(in) :: is_row
      real(wp), intent(in), dimension(n), target :: water, p, lon, lat
      real(wp), intent(out) :: values(n)
      integer, intent(out) :: left(n), m
      integer, pointer, contiguous :: slots(:)
      real(wp), pointer, contiguous :: terms(:, :)
      logical :: has_rows

      call c_f_pointer(atlas%slots, slots, [n_cells])
      call c_f_pointer(atlas%terms, terms, [8, n_cells + 2])
      has_rows = is_row .and. is_swept(sweep, n, lon)
      if (has_rows) then
         call by_sweep( &
            sweep, slots, terms, atlas%kept, n, p(1), lon, lat(1), values)
      else
         call by_rows(slots, terms, n, p, lon, lat, values)
      end if
      call list_unanswered(n, water, values, left, m)
      if (m > 0 .and. (atlas%credit >= 9*price .or. .not. has_rows)) then
         call by_points(atlas, n, p, lon, lat, values, left, m)
      end if
   end subroutine interpolate

   !> The m points with water and no value. n is a multiple of 8.
   pure subroutine list_unanswered(n, water, values, left, m)
      integer, intent(in) :: n
      real(wp), intent(in) :: water(n), values(n)
      integer, intent(out) :: left(n), m
      integer :: i, j, k

      m = 0
      do k = 1, n, 32
         if (k + 31 <= n) then
            if (.not. has_nan(32, values(k:))) cycle
         end if
         do j = k, min(k + 31, n), 8
            if (.not. has_nan(8, values(j:))) cycle
            do i = j, j + 7
               left(m + 1) = i
               m = m + merge(1, 0, abs(water(i)) <= largest_datum) &
                  *merge(0, 1, values(i) <= huge(values))
            end do
         end do
      end do
   end subroutine list_unanswered

   !> Ratios are small, so only NaN has its exponent's top bit.
   pure logical function has_nan(n, ratios)
      integer, intent(in) :: n
      real(wp), intent(in) :: ratios(n)
      integer(int64) :: bits(4)
      integer :: i, j
      bits = 0
      do i = 0, n - 4, 4
         do j = 1, 4
            bits(j) = ior(bits(j), transfer(ratios(i + j), bits(j)))
         end do
      end do
      has_nan = btest(iany(bits), 62)
   end function has_nan

   !> Answers what it can of the m points left, and lists the rest.
   subroutine by_points(atlas, n, p, lon, lat, values, left, m)
      type(atlas_t), intent(inout) :: atlas
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p, lon, lat
      real(wp), intent(inout) :: values(n)
      integer, intent(inout) :: left(n), m
      integer, pointer, contiguous :: slots(:)
      real(wp), pointer, contiguous :: terms(:, :)
      real(wp), dimension(m) :: x, y, z
      integer :: cells(m), j

      call c_f_pointer(atlas%slots, slots, [n_cells])
      call c_f_pointer(atlas%terms, terms, [8, n_cells + 2])
      call locate_listed(p, lon, lat, m, left, cells, x, y, z)
      do j = 1, m
         if (atlas%credit < 9*price) exit
         if (cells(j) < 0) cycle
         if (slots(cells(j) + 1) == 0) call sample(atlas, cells(j))
      end do
      call at_listed(slots, terms, cells, x, y, z, m, left, values)
   end subroutine by_points

   subroutine sample(atlas, cell)
      type(atlas_t), intent(inout) :: atlas
      integer, intent(in) :: cell
      !> The far sides belong to other cells.
      real(wp), parameter :: far = 1 - 0.5_wp**20
      !> The test, then the bottom face's corners, then the top's.
      real(wp), parameter :: x(9) = [0.40625_wp, &
         0.0_wp, far, 0.0_wp, far, 0.0_wp, far, 0.0_wp, far]
      real(wp), parameter :: y(9) = [0.65625_wp, &
         0.0_wp, 0.0_wp, far, far, 0.0_wp, 0.0_wp, far, far]
      real(wp), parameter :: z(9) = [0.28125_wp, &
         1.0_wp, 1.0_wp, 1.0_wp, 1.0_wp, 0.0_wp, 0.0_wp, 0.0_wp, 0.0_wp]
      integer, pointer, contiguous :: slots(:)
      real(wp), pointer, contiguous :: kept(:, :)
      real(wp), target :: terms(8)
      real(wp) :: p(2), lon, lat, found(9)
      integer :: above, n

      call c_f_pointer(atlas%slots, slots, [n_cells])
      call c_f_pointer(atlas%terms, kept, [8, n_cells + 2])
      above = 0
      if (cell >= layer_cells) above = slots(cell + 1 - layer_cells)
      n = merge(5, 9, above > 1)
      if (.not. spend(atlas, n*price)) return
      call corner_of(cell, p, lon, lat)
      call ask(atlas, n, p(1) + z*(p(2) - p(1)), &
         lon + width*x, lat + width*y, found)
      terms(5:) = face(found(2:5))
      if (above > 1) then
         terms(:4) = kept(5:, above + 1)
      else
         terms(:4) = face(found(6:))
      end if
      if (abs(within(terms, x(1), y(1), z(1)) - found(1)) <= margin/2) then
         call keep(atlas, cell, c_loc(terms))
      else
         call keep(atlas, cell, c_null_ptr)
      end if

   contains

      pure function face(corner)
         real(wp), intent(in) :: corner(4)
         real(wp) :: face(4)
         face = [corner(1), (corner([3, 2]) - corner(1))/far, &
            ((corner(4) - corner(3)) - (corner(2) - corner(1)))/far**2]
      end function face

   end subroutine sample

end module binding_atlas
