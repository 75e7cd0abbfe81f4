!> A patch of polar ocean, cooled from above, in ROMS's array conventions:
!> (i, j, k) with k rising from the bottom, and one row of halo cells.
!> Tracers diffuse sideways, and mix fast wherever eosf finds N2 < 0.
module ocean
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use eosf, only: eos_t, eos_rho_eos_tile, roms_rho_eos_tile
   implicit none
   private
   public :: start, density_tile, step_tile

   integer, parameter, public :: nx = 24, ny = 20, nz = 30
   integer, parameter, public :: itemp = 1, isalt = 2
   real(wp), parameter :: dz = 50, dt = 3600  ! m, s
   real(wp), parameter :: g = 9.81_wp, rho0 = 1027
   real(wp), parameter :: cooling = 1.0e-4_wp  ! K m/s: about 400 W/m2
   real(wp), parameter :: lateral = 0.002_wp  ! share exchanged in a step
   real(wp), parameter :: calm = 1.0e-5_wp, convecting = 0.25_wp  ! m2/s

   !> One process's rows, jstr to jend, with their halo.
   type, public :: ocean_t
      integer :: jstr, jend
      real(wp), allocatable :: t(:, :, :, :), t_new(:, :, :, :)
      real(wp), allocatable, dimension(:, :, :) :: z_r, z_w, hz, rho, bvf
      real(wp), allocatable :: rmask(:, :)
   end type ocean_t

contains

   !> Cold fresh water over warm salty water, inside walls, around an island.
   subroutine start(sea, jstr, jend)
      type(ocean_t), intent(out) :: sea
      integer, intent(in) :: jstr, jend
      real(wp) :: deep
      integer :: i, j, k

      sea%jstr = jstr
      sea%jend = jend
      allocate (sea%rmask(0:nx + 1, jstr - 1:jend + 1))
      allocate (sea%t(0:nx + 1, jstr - 1:jend + 1, nz, 2))
      allocate (sea%z_r(0:nx + 1, jstr - 1:jend + 1, nz), source=0.0_wp)
      allocate (sea%z_w(0:nx + 1, jstr - 1:jend + 1, 0:nz), source=0.0_wp)
      sea%rho = sea%z_r
      sea%hz = sea%z_r
      sea%bvf = sea%z_w
      sea%hz(:, :, :) = dz
      do k = 1, nz
         sea%z_w(:, :, k - 1) = -dz*(nz - k + 1)
         sea%z_r(:, :, k) = -dz*(nz - k + 0.5_wp)
      end do
      do j = jstr - 1, jend + 1
         do i = 0, nx + 1
            sea%rmask(i, j) = merge(1, 0, min(i, j) > 0 .and. i <= nx &
               .and. j <= ny .and. (i - 8)**2 + (j - 7)**2 > 6)
            do k = 1, nz
               deep = min(max((nz - k - 1)/3.0_wp, 0.0_wp), 1.0_wp)
               sea%t(i, j, k, itemp) = -1 + 1.6_wp*deep + 0.005_wp*k*deep
               sea%t(i, j, k, isalt) = 34.68_wp &
                  - (1 - deep)*(0.11_wp + 0.002_wp*i + 0.001_wp*j)
            end do
         end do
      end do
      sea%t_new = sea%t
   end subroutine start

   !> ROMS's own routine if eos is absent.
   subroutine density_tile(sea, istr, iend, jstr, jend, eos)
      type(ocean_t), intent(inout) :: sea
      integer, intent(in) :: istr, iend, jstr, jend
      class(eos_t), intent(in), optional :: eos
      if (present(eos)) then
         call eos_rho_eos_tile(eos, 0, sea%jstr - 1, istr, iend, &
            jstr, jend, sea%t(:, :, :, itemp), sea%t(:, :, :, isalt), &
            sea%z_r, sea%z_w, sea%hz, g, rho0, sea%rho, &
            rmask=sea%rmask, bvf=sea%bvf)
      else
         call roms_rho_eos_tile(0, sea%jstr - 1, istr, iend, &
            jstr, jend, sea%t(:, :, :, itemp), sea%t(:, :, :, isalt), &
            sea%z_r, sea%z_w, sea%hz, g, rho0, sea%rho, &
            rmask=sea%rmask, bvf=sea%bvf)
      end if
   end subroutine density_tile

   subroutine step_tile(sea, istr, iend, jstr, jend)
      type(ocean_t), intent(inout) :: sea
      integer, intent(in) :: istr, iend, jstr, jend
      real(wp) :: flux(0:nz), c(nz)  ! upward, times dt/dz
      integer :: i, j, n

      do n = itemp, isalt
         do j = jstr, jend
            do i = istr, iend
               if (sea%rmask(i, j) < 1) cycle
               c = sea%t(i, j, :, n)
               flux = 0
               flux(1:nz - 1) = (c(:nz - 1) - c(2:))*dt/dz**2 &
                  *merge(convecting, calm, sea%bvf(i, j, 1:nz - 1) < 0)
               ! At the freezing point, ice forms and leaves its salt behind.
               if (sea%t(i, j, nz, itemp) > -1.9_wp) then
                  if (n == itemp) flux(nz) = cooling*dt/dz
               else
                  if (n == isalt) flux(nz) = -0.36_wp*cooling*dt/dz
               end if
               sea%t_new(i, j, :, n) = c + (flux(:nz - 1) - flux(1:)) &
                  + lateral*((gain(i - 1, j) + gain(i + 1, j)) &
                             + (gain(i, j - 1) + gain(i, j + 1)))
            end do
         end do
      end do

   contains

      pure function gain(from_i, from_j)
         integer, intent(in) :: from_i, from_j
         real(wp) :: gain(nz)
         gain = sea%rmask(from_i, from_j)*(sea%t(from_i, from_j, :, n) - c)
      end function gain

   end subroutine step_tile

end module ocean
