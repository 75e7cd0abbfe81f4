!> ROMS's density routine, for any equation.
module eosf_any_tile
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, nan
   use eosf_kernels, only: limit, job_rho, job_expansion
   use eosf_tile, only: add_layer, finish_integrals, part_width, &
      coldest, strip
   use eosf_tile_shapes, only: extent_of, hold, hold_flat, too_small
   implicit none
   private
   public :: eos_rho_eos_tile, frame_of

   !> How a tile's fields become an equation's input.
   type, public :: frame_t
      real(wp) :: s_limits(2), t_limits(2)  ! ROMS's floors, then its own
      real(wp) :: t_floor
      real(wp) :: per_z  ! dbar per metre of height
   end type frame_t

contains

   !> The outputs of roms_rho_eos_tile, with its floors, from any equation.
   !> Pressure is depth times dbar_per_metre, which is 1 if absent.
   pure subroutine eos_rho_eos_tile( &
      eos, lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, rho, rmask, pden, bvf, alpha, beta, alfaobeta, &
      rho_a, rho_s, dbar_per_metre, t_floor, stat)
      class(eos_t), intent(in) :: eos
      include "eosf_tile_arguments.inc"
      real(wp), intent(in), optional :: dbar_per_metre, t_floor
      include "eosf_tile_start.inc"
      do i = istr, iend, width
         call any_part(eos, frame_of(eos, dbar_per_metre, t_floor), &
            lbi, lbj, i, min(i + width - 1, iend), &
            jstr, jend, temp, salt, z_r, z_w, hz, g, rho0, rho, rmask, &
            pden, bvf, alpha, beta, alfaobeta, rho_a, rho_s)
      end do
   end subroutine eos_rho_eos_tile

   pure type(frame_t) function frame_of(eos, dbar_per_metre, t_floor)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), optional :: dbar_per_metre, t_floor
      frame_of%t_floor = coldest(t_floor)
      call limit(2, [0.0_wp, huge(nan)], eos%s_limits, frame_of%s_limits)
      call limit(2, [coldest(t_floor), huge(nan)], eos%t_limits, &
         frame_of%t_limits)
      frame_of%per_z = -1
      if (present(dbar_per_metre)) frame_of%per_z = -dbar_per_metre
   end function frame_of

   pure subroutine any_part(eos, frame, &
      lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, rho, rmask, pden, bvf, alpha, beta, alfaobeta, &
      rho_a, rho_s)
      class(eos_t), intent(in) :: eos
      type(frame_t), intent(in) :: frame
      include "eosf_tile_arguments.inc"
      real(wp), dimension(istr:iend, strip) :: mask, mass, moment
      real(wp), dimension(istr:iend) :: s, t, p, r, a, b
      real(wp), dimension(istr:iend) :: p_below, p_above, above
      ! Rows of pden and alfaobeta; without them, of scratch and of nothing.
      real(wp), target :: unwanted(istr:iend)
      real(wp), pointer :: potential(:), ratio(:)
      integer :: first, last, j, k, n, row, top

      n = iend - istr + 1
      top = size(temp, 3)
      potential => unwanted
      nullify (ratio)
      do first = jstr, jend, strip
         last = min(first + strip - 1, jend)
         mask = 1
         if (present(rmask)) then
            mask(:, :last - first + 1) = rmask(istr:iend, first:last)
         end if
         do k = top, 1, -1
            do j = first, last
               row = j - first + 1
               call take_row(n, frame, salt(istr:iend, j, k), &
                  temp(istr:iend, j, k), z_r(istr:iend, j, k), s, t, p)
               ! The kernel writes in place, so that it hides the wait for
               ! memory. bvf holds the upper cell's density at the interface
               ! until the lower cell's is known.
               if (present(pden)) potential => pden(istr:iend, j, k)
               if (present(alfaobeta)) ratio => alfaobeta(istr:iend, j, k)
               if (present(bvf)) then
                  call take_faces(n, frame%per_z, &
                     z_w(istr:iend, j, k - 1), z_w(istr:iend, j, k), &
                     p_below, p_above)
                  call eos%cell_kernel(n, s, t, p, &
                     rho(istr:iend, j, k), potential, p_below, &
                     p_above, bvf(istr:iend, j, k - 1), above, ratio)
               else if (present(pden) .or. present(alfaobeta)) then
                  call eos%cell_kernel(n, s, t, p, &
                     rho(istr:iend, j, k), potential, ratio=ratio)
               else
                  call eos%kernel( &
                     job_rho, n, n, s, t, p, rho(istr:iend, j, k))
               end if
               call to_anomaly(n, mask(:, row), rho(istr:iend, j, k))
               if (present(pden)) call to_anomaly(n, mask(:, row), potential)
               if (present(bvf) .and. k < top) then
                  call buoyancy(n, g, above, z_r(istr:iend, j, k + 1), &
                     z_r(istr:iend, j, k), bvf(istr:iend, j, k))
               end if

               if (k == top .and. (present(alpha) .or. present(beta))) then
                  call eos%kernel(job_expansion, n, n, s, t, p, r, a, b)
                  if (present(alpha)) alpha(istr:iend, j) = a
                  if (present(beta)) beta(istr:iend, j) = b
               end if
               if (present(rho_a) .or. present(rho_s)) then
                  call add_layer(n, k == top, rho(istr:iend, j, k), &
                     hz(istr:iend, j, k), mass(:, row), moment(:, row))
               end if
            end do
         end do
         call finish_integrals(lbi, lbj, istr, iend, first, last, top, &
            z_w, rho0, mass, moment, rho_a, rho_s)
      end do
      if (present(bvf)) bvf(istr:iend, jstr:jend, 0:top:top) = 0
   end subroutine any_part

   !> The routines below take rows of explicit shape, which vectorise.
   pure subroutine take_row(n, frame, salt, temp, z, s, t, p)
      integer, intent(in) :: n
      type(frame_t), intent(in) :: frame
      real(wp), intent(in), dimension(n) :: salt, temp, z
      real(wp), intent(out), dimension(n) :: s, t, p
      real(wp) :: s_low, s_high, t_low, t_high, x, y
      integer :: i
      s_low = frame%s_limits(1)
      s_high = frame%s_limits(2)
      t_low = frame%t_limits(1)
      t_high = frame%t_limits(2)
      !GCC$ vector
      do i = 1, n
         x = salt(i)
         y = temp(i)
         if (x > s_high) x = s_high
         if (x < s_low) x = s_low
         if (y > t_high) y = t_high
         if (y < t_low) y = t_low
         s(i) = x
         t(i) = y
         p(i) = frame%per_z*z(i)
      end do
   end subroutine take_row

   pure subroutine take_faces(n, per_z, z_below, z_above, p_below, p_above)
      integer, intent(in) :: n
      real(wp), intent(in) :: per_z, z_below(n), z_above(n)
      real(wp), intent(out) :: p_below(n), p_above(n)
      integer :: i
      !GCC$ vector
      do i = 1, n
         p_below(i) = per_z*z_below(i)
         p_above(i) = per_z*z_above(i)
      end do
   end subroutine take_faces

   pure subroutine to_anomaly(n, mask, density)
      integer, intent(in) :: n
      real(wp), intent(in) :: mask(n)
      real(wp), intent(inout) :: density(n)
      integer :: i
      !GCC$ vector
      do i = 1, n
         density(i) = (density(i) - 1000)*mask(i)
      end do
   end subroutine to_anomaly

   !> `upper` comes in as the upper cell's density at the interface, where
   !> `lower` is this cell's, and leaves as bvf.
   pure subroutine buoyancy(n, g, lower, z_upper, z, upper)
      integer, intent(in) :: n
      real(wp), intent(in) :: g, lower(n), z_upper(n), z(n)
      real(wp), intent(inout) :: upper(n)
      integer :: i
      !GCC$ vector
      do i = 1, n
         upper(i) = -2*g*(upper(i) - lower(i)) &
            /((upper(i) + lower(i))*(z_upper(i) - z(i)))
      end do
   end subroutine buoyancy

end module eosf_any_tile
