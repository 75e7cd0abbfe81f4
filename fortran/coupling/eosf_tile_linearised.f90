!> The tangent and the adjoint of eos_rho_eos_tile, for any equation.
!>
!> Both take the forward routine's inputs as the basic state. A tl_ or ad_
!> array is shaped like its namesake. Beyond a floor or a clamp, nothing
!> depends on the limited variable; as in ROMS, nor at the floor on temp.
module eosf_tile_linearised
   use eosf_any_tile, only: frame_t, frame_of
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, pa_per_dbar, nan
   use eosf_kernels, only: limit, job_slopes, job_gradient, job_curvature
   use eosf_tile, only: part_width
   use eosf_tile_shapes, only: extent_of, hold, hold_flat, too_small
   implicit none
   private
   public :: eos_rho_eos_tile_tl, eos_rho_eos_tile_ad

   !> The columns of a row's "jet": a value and its derivatives.
   integer, parameter :: by_s = 1, by_t = 2, by_z = 3, itself = 4
   !> Terms in s**1.5 have no finite curvature in fresh water. ROMS
   !> drops them there, and so beta is held not to change with salinity.
   real(wp), parameter :: least_salinity = 1.0e-30_wp

contains

   !> From the changes of the inputs, those of the outputs that are present.
   !> rho, alpha and beta are the basic state's, which come at little cost.
   pure subroutine eos_rho_eos_tile_tl( &
      eos, lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, tl_temp, tl_salt, tl_z_r, tl_z_w, tl_hz, tl_rho, rmask, &
      tl_pden, tl_bvf, tl_alpha, tl_beta, tl_alfaobeta, tl_rho_a, &
      tl_rho_s, dbar_per_metre, t_floor, stat, rho, alpha, beta)
      include "eosf_basic_state.inc"
      include "eosf_tangent_arguments.inc"
      real(wp), intent(in), optional :: dbar_per_metre, t_floor
      integer, intent(out), optional :: stat
      integer :: i, width, top, extent(2)
      logical :: fits

      top = size(temp, 3)
      extent = extent_of(lbi, lbj, istr, iend, jstr, jend)
      fits = hold(extent, top, temp, salt, z_r, tl_rho, tl_pden) &
         .and. hold(extent, top, tl_temp, tl_salt, tl_z_r, rho) &
         .and. hold_flat(extent, alpha, beta) &
         .and. hold(extent, top + 1, tl_bvf, tl_alfaobeta) &
         .and. hold_flat(extent, rmask, tl_alpha, tl_beta, &
                         tl_rho_a, tl_rho_s)
      if (present(tl_rho_a) .or. present(tl_rho_s)) then
         fits = fits .and. hold(extent, top, hz, tl_hz) &
            .and. hold(extent, top + 1, z_w, tl_z_w)
      else if (present(tl_bvf)) then
         fits = fits .and. hold(extent, top + 1, z_w, tl_z_w)
      end if
      if (present(stat)) stat = merge(0, too_small, fits)
      if (.not. fits) then
         tl_rho = nan
         return
      end if
      width = part_width(istr, iend)
      do i = istr, iend, width
         call tangent_part(eos, lbi, lbj, i, min(i + width - 1, iend), &
            jstr, jend, temp, salt, z_r, z_w, hz, g, rho0, tl_temp, &
            tl_salt, tl_z_r, tl_z_w, tl_hz, tl_rho, rmask, tl_pden, &
            tl_bvf, tl_alpha, tl_beta, tl_alfaobeta, tl_rho_a, &
            tl_rho_s, frame_of(eos, dbar_per_metre, t_floor), &
            rho, alpha, beta)
      end do
   end subroutine eos_rho_eos_tile_tl

   pure subroutine tangent_part( &
      eos, lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, tl_temp, tl_salt, tl_z_r, tl_z_w, tl_hz, tl_rho, rmask, &
      tl_pden, tl_bvf, tl_alpha, tl_beta, tl_alfaobeta, tl_rho_a, &
      tl_rho_s, frame, rho, alpha, beta)
      include "eosf_basic_state.inc"
      include "eosf_tangent_arguments.inc"
      include "eosf_row_jets.inc"
      real(wp), dimension(istr:iend) :: tl_mass, tl_moment, tl_layer
      logical :: wants_top

      wants_top = present(tl_alpha) .or. present(tl_beta) &
         .or. present(alpha) .or. present(beta)
      n = iend - istr + 1
      top = size(temp, 3)
      mask = 1
      do j = jstr, jend
         if (present(rmask)) mask = rmask(istr:iend, j)
         mass = 0
         moment = 0
         tl_mass = 0
         tl_moment = 0
         do k = top, 1, -1
            call density(eos, n, salt(istr:iend, j, k), &
               temp(istr:iend, j, k), z_r(istr:iend, j, k), frame, r)
            call masked_change(n, r, mask, tl_salt(istr:iend, j, k), &
               tl_temp(istr:iend, j, k), tl_z_r(istr:iend, j, k), &
               tl_rho(istr:iend, j, k))
            if (present(rho)) then
               rho(istr:iend, j, k) = mask*(r(:, itself) - 1000)
            end if

            if (present(tl_alfaobeta) .or. (k == top .and. wants_top)) then
               call expansion(eos, n, salt(istr:iend, j, k), &
                  temp(istr:iend, j, k), z_r(istr:iend, j, k), frame, &
                  r, a, b, ratio)
               if (present(tl_alfaobeta)) then
                  tl_alfaobeta(istr:iend, j, k) = &
                     change(ratio, k, tl_z_r(istr:iend, j, k))
               end if
               if (k == top .and. present(alpha)) then
                  alpha(istr:iend, j) = a(:, itself)
               end if
               if (k == top .and. present(beta)) then
                  beta(istr:iend, j) = b(:, itself)
               end if
               if (k == top .and. present(tl_alpha)) then
                 tl_alpha(istr:iend, j) &
                  = change(a, k, tl_z_r(istr:iend, j, k))
               end if
               if (k == top .and. present(tl_beta)) then
                 tl_beta(istr:iend, j) &
                  = change(b, k, tl_z_r(istr:iend, j, k))
               end if
            end if

            if (present(tl_pden)) then
               call density(eos, n, salt(istr:iend, j, k), &
                  temp(istr:iend, j, k), [0.0_wp], at_surface(frame), a)
               call masked_change(n, a, mask, &
                  tl_salt(istr:iend, j, k), tl_temp(istr:iend, j, k), &
                  tl_z_r(istr:iend, j, k), tl_pden(istr:iend, j, k))
            end if

            if (present(tl_bvf) .and. k < top) then
               call buoyancy(eos, n, salt(istr:iend, j, k:k + 1), &
                  temp(istr:iend, j, k:k + 1), &
                  z_r(istr:iend, j, k:k + 1), z_w(istr:iend, j, k), &
                  frame, g, a, b, by_gap)
               tl_bvf(istr:iend, j, k) = &
                  change(a, k, tl_z_w(istr:iend, j, k)) &
                  + change(b, k + 1, tl_z_w(istr:iend, j, k)) &
                  + by_gap*(tl_z_r(istr:iend, j, k + 1) &
                            - tl_z_r(istr:iend, j, k))
            end if

            if (.not. (present(tl_rho_a) .or. present(tl_rho_s))) cycle
            associate (h => hz(istr:iend, j, k), &
                       tl_h => tl_hz(istr:iend, j, k))
               anomaly = mask*(r(:, itself) - 1000)
               tl_layer = tl_rho(istr:iend, j, k)*h + anomaly*tl_h
               tl_moment = tl_moment + tl_h*(mass + anomaly*h/2) &
                  + h*(tl_mass + tl_layer/2)
               tl_mass = tl_mass + tl_layer
               moment = moment + h*(mass + anomaly*h/2)
               mass = mass + anomaly*h
            end associate
         end do

         if (present(tl_bvf)) tl_bvf(istr:iend, j, 0:top:top) = 0
         if (.not. (present(tl_rho_a) .or. present(tl_rho_s))) cycle
         per_depth = 1/(z_w(istr:iend, j, top) - z_w(istr:iend, j, 0))
         tl_layer = per_depth &
            *(tl_z_w(istr:iend, j, top) - tl_z_w(istr:iend, j, 0))
         if (present(tl_rho_a)) tl_rho_a(istr:iend, j) = &
            per_depth/rho0*(tl_mass - mass*tl_layer)
         if (present(tl_rho_s)) tl_rho_s(istr:iend, j) = &
            2*per_depth**2/rho0*(tl_moment - 2*moment*tl_layer)
      end do

   contains

      pure function change(jet, level, tl_z)
         real(wp), intent(in) :: jet(n, 4), tl_z(n)
         integer, intent(in) :: level
         real(wp) :: change(n)
         change = jet(:, by_s)*tl_salt(istr:iend, j, level) &
            + jet(:, by_t)*tl_temp(istr:iend, j, level) &
            + jet(:, by_z)*tl_z
      end function change

   end subroutine tangent_part

   !> Adds to the inputs' adjoints, and zeroes those of the outputs.
   pure subroutine eos_rho_eos_tile_ad( &
      eos, lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, ad_temp, ad_salt, ad_z_r, ad_z_w, ad_hz, ad_rho, rmask, &
      ad_pden, ad_bvf, ad_alpha, ad_beta, ad_alfaobeta, ad_rho_a, &
      ad_rho_s, dbar_per_metre, t_floor, stat)
      include "eosf_basic_state.inc"
      include "eosf_adjoint_arguments.inc"
      real(wp), intent(in), optional :: dbar_per_metre, t_floor
      integer, intent(out), optional :: stat
      integer :: i, width, top, extent(2)
      logical :: fits

      top = size(temp, 3)
      extent = extent_of(lbi, lbj, istr, iend, jstr, jend)
      fits = hold(extent, top, temp, salt, z_r, ad_rho, ad_pden) &
         .and. hold(extent, top, ad_temp, ad_salt, ad_z_r) &
         .and. hold(extent, top + 1, ad_bvf, ad_alfaobeta) &
         .and. hold_flat(extent, rmask, ad_alpha, ad_beta, &
                         ad_rho_a, ad_rho_s)
      if (present(ad_rho_a) .or. present(ad_rho_s)) then
         fits = fits .and. hold(extent, top, hz, ad_hz) &
            .and. hold(extent, top + 1, z_w, ad_z_w)
      else if (present(ad_bvf)) then
         fits = fits .and. hold(extent, top + 1, z_w, ad_z_w)
      end if
      if (present(stat)) stat = merge(0, too_small, fits)
      if (.not. fits) then
         ad_temp = nan
         return
      end if
      width = part_width(istr, iend)
      do i = istr, iend, width
         call adjoint_part(eos, lbi, lbj, i, min(i + width - 1, iend), &
            jstr, jend, temp, salt, z_r, z_w, hz, g, rho0, ad_temp, &
            ad_salt, ad_z_r, ad_z_w, ad_hz, ad_rho, rmask, ad_pden, &
            ad_bvf, ad_alpha, ad_beta, ad_alfaobeta, ad_rho_a, &
            ad_rho_s, frame_of(eos, dbar_per_metre, t_floor))
      end do
   end subroutine eos_rho_eos_tile_ad

   pure subroutine adjoint_part( &
      eos, lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, ad_temp, ad_salt, ad_z_r, ad_z_w, ad_hz, ad_rho, rmask, &
      ad_pden, ad_bvf, ad_alpha, ad_beta, ad_alfaobeta, ad_rho_a, &
      ad_rho_s, frame)
      include "eosf_basic_state.inc"
      include "eosf_adjoint_arguments.inc"
      include "eosf_row_jets.inc"
      real(wp), dimension(istr:iend) :: ad_mass, ad_moment, below, w
      ! The adjoints of a cell's salinity, temperature and height.
      real(wp) :: cell(istr:iend, 3), upper(istr:iend, 3)
      logical :: integrates

      n = iend - istr + 1
      top = size(temp, 3)
      mask = 1
      integrates = present(ad_rho_a) .or. present(ad_rho_s)
      do j = jstr, jend
         if (present(rmask)) mask = rmask(istr:iend, j)
         if (integrates) then
            per_depth = 1/(z_w(istr:iend, j, top) - z_w(istr:iend, j, 0))
            ad_mass = 0
            ad_moment = 0
            if (present(ad_rho_a)) then
              ad_mass = per_depth/rho0*ad_rho_a(istr:iend, j)
            end if
            if (present(ad_rho_s)) then
              ad_moment = 2*per_depth**2/rho0*ad_rho_s(istr:iend, j)
            end if
            below = sum(hz(istr:iend, j, :top), 2)
            mass = 0
            moment = 0
         end if

         do k = top, 1, -1
            call density(eos, n, salt(istr:iend, j, k), &
               temp(istr:iend, j, k), z_r(istr:iend, j, k), frame, r)
            if (integrates) then
               ! A layer's mass enters the moment with the thickness
               ! below its centre.
               associate (h => hz(istr:iend, j, k))
                  anomaly = mask*(r(:, itself) - 1000)
                  w = ad_mass + ad_moment*(below - h/2)
                  ad_rho(istr:iend, j, k) = ad_rho(istr:iend, j, k) + w*h
                  ad_hz(istr:iend, j, k) = ad_hz(istr:iend, j, k) &
                     + w*anomaly + ad_moment*(mass + anomaly*h/2)
                  moment = moment + h*(mass + anomaly*h/2)
                  mass = mass + anomaly*h
                  below = below - h
               end associate
            end if
            cell = 0
            w = mask*ad_rho(istr:iend, j, k)
            call take(n, r, w, cell)
            ad_rho(istr:iend, j, k) = 0

            if (present(ad_alfaobeta) .or. (k == top .and. &
                (present(ad_alpha) .or. present(ad_beta)))) then
               call expansion(eos, n, salt(istr:iend, j, k), &
                  temp(istr:iend, j, k), z_r(istr:iend, j, k), frame, &
                  r, a, b, ratio)
               if (present(ad_alfaobeta)) then
                 call take(n, ratio, ad_alfaobeta(istr:iend, j, k), cell)
               end if
               if (k == top .and. present(ad_alpha)) then
                 call take(n, a, ad_alpha(istr:iend, j), cell)
               end if
               if (k == top .and. present(ad_beta)) then
                 call take(n, b, ad_beta(istr:iend, j), cell)
               end if
            end if

            if (present(ad_pden)) then
               call density(eos, n, salt(istr:iend, j, k), &
                  temp(istr:iend, j, k), [0.0_wp], at_surface(frame), a)
               w = mask*ad_pden(istr:iend, j, k)
               call take(n, a, w, cell)
               ad_pden(istr:iend, j, k) = 0
            end if
            ad_z_r(istr:iend, j, k) = &
               ad_z_r(istr:iend, j, k) + cell(:, by_z)

            if (present(ad_bvf) .and. k < top) then
               call buoyancy(eos, n, salt(istr:iend, j, k:k + 1), &
                  temp(istr:iend, j, k:k + 1), &
                  z_r(istr:iend, j, k:k + 1), z_w(istr:iend, j, k), &
                  frame, g, a, b, by_gap)
               w = ad_bvf(istr:iend, j, k)
               ad_z_r(istr:iend, j, k) = &
                  ad_z_r(istr:iend, j, k) - by_gap*w
               ad_z_r(istr:iend, j, k + 1) = &
                  ad_z_r(istr:iend, j, k + 1) + by_gap*w
               cell(:, by_z) = 0
               upper = 0
               call take(n, a, w, cell)
               call take(n, b, ad_bvf(istr:iend, j, k), upper)
               ad_z_w(istr:iend, j, k) = ad_z_w(istr:iend, j, k) &
                  + cell(:, by_z) + upper(:, by_z)
               ad_salt(istr:iend, j, k + 1) = &
                  ad_salt(istr:iend, j, k + 1) + upper(:, by_s)
               ad_temp(istr:iend, j, k + 1) = &
                  ad_temp(istr:iend, j, k + 1) + upper(:, by_t)
            end if
            ad_salt(istr:iend, j, k) = &
               ad_salt(istr:iend, j, k) + cell(:, by_s)
            ad_temp(istr:iend, j, k) = &
               ad_temp(istr:iend, j, k) + cell(:, by_t)
         end do

         if (present(ad_bvf)) ad_bvf(istr:iend, j, 0:top:top) = 0
         if (present(ad_rho_a)) ad_rho_a(istr:iend, j) = 0
         if (present(ad_rho_s)) ad_rho_s(istr:iend, j) = 0
         if (.not. integrates) cycle
         w = per_depth*(ad_mass*mass + 2*ad_moment*moment)
         ad_z_w(istr:iend, j, top) = ad_z_w(istr:iend, j, top) - w
         ad_z_w(istr:iend, j, 0) = ad_z_w(istr:iend, j, 0) + w
      end do
   end subroutine adjoint_part

   pure subroutine masked_change(n, jet, mask, tl_s, tl_t, tl_z, change)
      integer, intent(in) :: n
      real(wp), intent(in) :: jet(n, 4), mask(n), tl_s(n), tl_t(n), tl_z(n)
      real(wp), intent(out) :: change(n)
      integer :: i
      !GCC$ vector
      do i = 1, n
         change(i) = mask(i)*(jet(i, by_s)*tl_s(i) &
            + jet(i, by_t)*tl_t(i) + jet(i, by_z)*tl_z(i))
      end do
   end subroutine masked_change

   !> Moves an output's adjoint, through its jet, to a cell's.
   pure subroutine take(n, jet, adjoint, cell)
      integer, intent(in) :: n
      real(wp), intent(in) :: jet(n, 4)
      real(wp), intent(inout) :: adjoint(n), cell(n, 3)
      integer :: i
      !GCC$ vector
      do i = 1, n
         cell(i, by_s) = cell(i, by_s) + jet(i, by_s)*adjoint(i)
         cell(i, by_t) = cell(i, by_t) + jet(i, by_t)*adjoint(i)
         cell(i, by_z) = cell(i, by_z) + jet(i, by_z)*adjoint(i)
         adjoint(i) = 0
      end do
   end subroutine take

   !> For potential density, which does not change with height.
   pure type(frame_t) function at_surface(frame)
      type(frame_t), intent(in) :: frame
      at_surface = frame
      at_surface%per_z = 0
   end function at_surface

   !> Density's jet. z has n heights, or one for all.
   pure subroutine density(eos, n, salt, temp, z, frame, jet)
      class(eos_t), intent(in) :: eos
      type(frame_t), intent(in) :: frame
      integer, intent(in) :: n
      real(wp), intent(in) :: salt(n), temp(n), z(:)
      real(wp), intent(out) :: jet(n, 4)
      real(wp) :: s(n), t(n), p(size(z))
      call limit(n, salt, frame%s_limits, s)
      call limit(n, temp, frame%t_limits, t)
      p = frame%per_z*z
      call eos%kernel(job_gradient, n, size(z), s, t, p, &
         jet(:, by_s), jet(:, by_t), jet(:, by_z), jet(:, itself))
      call finish(n, salt, temp, frame, jet)
   end subroutine density

   !> Turns the derivative by pressure into one by height, and drops those
   !> by a variable that is beyond its limit.
   pure subroutine finish(n, salt, temp, frame, jet)
      type(frame_t), intent(in) :: frame
      integer, intent(in) :: n
      real(wp), intent(in) :: salt(n), temp(n)
      real(wp), intent(inout) :: jet(n, 4)
      real(wp) :: s_low, s_high, t_low, t_high, x, y
      integer :: i
      s_low = frame%s_limits(1)
      t_low = max(frame%t_limits(1), nearest(frame%t_floor, 1.0_wp))
      s_high = frame%s_limits(2)
      t_high = frame%t_limits(2)
      !GCC$ vector
      do i = 1, n
         x = jet(i, by_s)
         y = jet(i, by_t)
         if (salt(i) < s_low) x = 0
         if (salt(i) > s_high) x = 0
         if (temp(i) < t_low) y = 0
         if (temp(i) > t_high) y = 0
         jet(i, by_s) = x
         jet(i, by_t) = y
         jet(i, by_z) = jet(i, by_z)*(frame%per_z*pa_per_dbar)
      end do
   end subroutine finish

   !> The derivatives of alpha, beta and their ratio, given density's jet r.
   pure subroutine expansion( &
      eos, n, salt, temp, z, frame, r, alpha, beta, ratio)
      class(eos_t), intent(in) :: eos
      type(frame_t), intent(in) :: frame
      integer, intent(in) :: n
      real(wp), intent(in) :: salt(n), temp(n), z(n), r(n, 4)
      real(wp), intent(out), dimension(n, 4) :: alpha, beta, ratio
      real(wp), dimension(n) :: s, t, p, rho_s, rho_t, volume, per_beta
      integer :: m
      call limit(n, salt, max(frame%s_limits, least_salinity), s)
      call limit(n, temp, frame%t_limits, t)
      p = frame%per_z*z
      call eos%kernel(job_slopes, n, n, s, t, p, rho_s, rho_t)
      ! For now, these hold the derivatives of rho_t and of rho_s.
      call eos%kernel(job_curvature, n, n, s, t, p, &
         beta(:, by_s), beta(:, by_t), alpha(:, by_t), &
         beta(:, by_z), alpha(:, by_z))
      where (s <= least_salinity) beta(:, by_s) = 0
      alpha(:, by_s) = beta(:, by_t)
      call finish(n, salt, temp, frame, alpha)
      call finish(n, salt, temp, frame, beta)
      volume = 1/r(:, itself)
      alpha(:, itself) = -rho_t*volume
      beta(:, itself) = rho_s*volume
      per_beta = 1/merge(beta(:, itself), huge(p), abs(rho_s) > 0)
      ratio(:, itself) = alpha(:, itself)*per_beta
      do m = by_s, by_z
         alpha(:, m) = -(alpha(:, m) + alpha(:, itself)*r(:, m))*volume
         beta(:, m) = (beta(:, m) - beta(:, itself)*r(:, m))*volume
         ratio(:, m) = (alpha(:, m) - ratio(:, itself)*beta(:, m))*per_beta
      end do
   end subroutine expansion

   !> The derivatives of bvf by the lower and the upper cell's water, each
   !> with its share of that by the interface's height z_w, and by the gap
   !> between the cells' centres.
   pure subroutine buoyancy( &
      eos, n, salt, temp, z_r, z_w, frame, g, lower, upper, by_gap)
      class(eos_t), intent(in) :: eos
      type(frame_t), intent(in) :: frame
      integer, intent(in) :: n
      real(wp), intent(in), dimension(:, :) :: salt, temp, z_r
      real(wp), intent(in) :: z_w(n), g
      real(wp), intent(out) :: lower(n, 4), upper(n, 4), by_gap(n)
      real(wp), dimension(n) :: gap, total, shared
      integer :: m
      call density(eos, n, salt(:, 1), temp(:, 1), z_w, frame, lower)
      call density(eos, n, salt(:, 2), temp(:, 2), z_w, frame, upper)
      gap = z_r(:, 2) - z_r(:, 1)
      total = upper(:, itself) + lower(:, itself)
      shared = 1/(total*gap)
      by_gap = 2*g*(upper(:, itself) - lower(:, itself))*total*shared**2
      shared = 4*g*gap*shared**2
      do m = by_s, by_z
         lower(:, m) = lower(:, m)*shared*upper(:, itself)
         upper(:, m) = -upper(:, m)*shared*lower(:, itself)
      end do
   end subroutine buoyancy

end module eosf_tile_linearised
