!> ROMS's density routine for a linear equation, and what all share.
!> The order of operations is ROMS's: keep every parenthesis.
module eosf_tile
   use eosf_constants, only: wp, chunk, nan
   use eosf_tile_shapes, only: extent_of, hold, hold_flat, too_small
   implicit none
   private
   public :: roms_linear_rho_eos_tile
   public :: add_layer, finish_integrals, part_width, coldest

   !> Rows in a strip, which gives long runs of memory yet stays in the cache.
   integer, parameter, public :: strip = 16

contains

   !> The floor on temperature: ROMS's, unless another is given.
   pure real(wp) function coldest(t_floor)
      real(wp), intent(in), optional :: t_floor
      coldest = -2
      if (present(t_floor)) coldest = t_floor
   end function coldest

   !> Work arrays are as long as a row, and may lie on the stack. So a wide
   !> tile is taken in equal parts, of at most `chunk` points a row.
   pure integer function part_width(istr, iend)
      integer, intent(in) :: istr, iend
      integer :: span
      span = max(iend - istr, 0)
      part_width = span/(span/chunk + 1) + 1
   end function part_width

   !> ROMS without NONLIN_EOS. Like ROMS, it has no floors and leaves bvf
   !> alone at the bottom and the surface.
   pure subroutine roms_linear_rho_eos_tile( &
      lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, r0, t0, s0, tcoef, scoef, rho, rmask, pden, bvf, &
      alpha, beta, alfaobeta, rho_a, rho_s, stat)
      include "eosf_tile_arguments.inc"
      real(wp), intent(in) :: r0, t0, s0    ! kg/m3, degC, salinity
      real(wp), intent(in) :: tcoef, scoef  ! 1/K, 1/salinity
      include "eosf_tile_start.inc"
      do i = istr, iend, width
         call linear_part(lbi, lbj, i, min(i + width - 1, iend), &
            jstr, jend, temp, salt, z_r, z_w, hz, g, rho0, &
            r0, t0, s0, tcoef, scoef, rho, rmask, pden, bvf, &
            alpha, beta, alfaobeta, rho_a, rho_s)
      end do
   end subroutine roms_linear_rho_eos_tile

   pure subroutine linear_part( &
      lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, r0, t0, s0, tcoef, scoef, rho, rmask, pden, bvf, &
      alpha, beta, alfaobeta, rho_a, rho_s)
      include "eosf_tile_arguments.inc"
      real(wp), intent(in) :: r0, t0, s0, tcoef, scoef
      real(wp) :: mask(istr:iend), ratio
      integer :: j, k

      mask = 1
      do k = 1, size(temp, 3)
         do j = jstr, jend
            if (present(rmask)) mask = rmask(istr:iend, j)
            rho(istr:iend, j, k) = &
               (((r0 - (r0*tcoef)*(temp(istr:iend, j, k) - t0)) &
                 + (r0*scoef)*(salt(istr:iend, j, k) - s0)) - 1000)*mask
            if (present(pden)) pden(istr:iend, j, k) = rho(istr:iend, j, k)
            if (present(bvf) .and. k > 1) bvf(istr:iend, j, k - 1) = &
               -(((g/rho0) &
                  *(rho(istr:iend, j, k) - rho(istr:iend, j, k - 1))) &
                 /(z_r(istr:iend, j, k) - z_r(istr:iend, j, k - 1)))
         end do
      end do
      if (present(alpha)) alpha(istr:iend, jstr:jend) = abs(tcoef)
      if (present(beta)) beta(istr:iend, jstr:jend) = abs(scoef)
      if (present(alfaobeta)) then
         ratio = tcoef
         if (abs(scoef) > 0) ratio = (1/scoef)*tcoef
         alfaobeta(istr:iend, jstr:jend, 1:size(temp, 3)) = ratio
      end if
      call column_integrals(lbi, lbj, istr, iend, jstr, jend, &
         z_w, hz, rho0, rho(:, :, :size(temp, 3)), rho_a, rho_s)
   end subroutine linear_part

   !> rhoA and rhoS, which couple density to ROMS's barotropic mode.
   pure subroutine column_integrals( &
      lbi, lbj, istr, iend, jstr, jend, z_w, hz, rho0, rho, rho_a, rho_s)
      integer, intent(in) :: lbi, lbj, istr, iend, jstr, jend
      real(wp), intent(in) :: z_w(lbi:, lbj:, 0:), hz(lbi:, lbj:, :)
      real(wp), intent(in) :: rho0, rho(lbi:, lbj:, :)
      real(wp), intent(inout), optional :: rho_a(lbi:, lbj:)
      real(wp), intent(inout), optional :: rho_s(lbi:, lbj:)
      real(wp), dimension(istr:iend, 1) :: mass, moment
      integer :: j, k

      if (.not. (present(rho_a) .or. present(rho_s))) return
      do j = jstr, jend
         do k = size(rho, 3), 1, -1
            call add_layer(iend - istr + 1, k == size(rho, 3), &
               rho(istr:iend, j, k), hz(istr:iend, j, k), mass, moment)
         end do
         call finish_integrals(lbi, lbj, istr, iend, j, j, &
            size(rho, 3), z_w, rho0, mass, moment, rho_a, rho_s)
      end do
   end subroutine column_integrals

   !> Takes the integrals of a row one layer further down.
   pure subroutine add_layer(n, is_top, rho, hz, mass, moment)
      integer, intent(in) :: n
      logical, intent(in) :: is_top
      real(wp), intent(in) :: rho(n), hz(n)
      real(wp), intent(inout) :: mass(n), moment(n)
      integer :: i
      if (is_top) then
         mass = rho*hz
         moment = (0.5_wp*mass)*hz
         return
      end if
      !GCC$ vector
      do i = 1, n
         moment(i) = moment(i) + hz(i)*(mass(i) + 0.5_wp*(rho(i)*hz(i)))
         mass(i) = mass(i) + rho(i)*hz(i)
      end do
   end subroutine add_layer

   pure subroutine finish_integrals(lbi, lbj, istr, iend, jstr, jend, &
                                    top, z_w, rho0, mass, moment, rho_a, rho_s)
      integer, intent(in) :: lbi, lbj, istr, iend, jstr, jend, top
      real(wp), intent(in) :: z_w(lbi:, lbj:, 0:), rho0
      real(wp), intent(in), dimension(istr:, jstr:) :: mass, moment
      real(wp), intent(inout), optional :: rho_a(lbi:, lbj:)
      real(wp), intent(inout), optional :: rho_s(lbi:, lbj:)
      real(wp) :: per_depth(istr:iend)
      integer :: j

      if (.not. (present(rho_a) .or. present(rho_s))) return
      do j = jstr, jend
         per_depth = 1/(z_w(istr:iend, j, top) - z_w(istr:iend, j, 0))
         if (present(rho_a)) then
            rho_a(istr:iend, j) = ((1/rho0)*per_depth)*mass(:, j)
         end if
         if (present(rho_s)) then
            rho_s(istr:iend, j) = &
               (((2*per_depth)*per_depth)*(1/rho0))*moment(:, j)
         end if
      end do
   end subroutine finish_integrals

end module eosf_tile
