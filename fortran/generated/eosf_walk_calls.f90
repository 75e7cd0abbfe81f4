! Generated from tools/generator/walks.py.
! Change that, and run `make generate`.
module eosf_walk_calls
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   use eosf_field_walks, only: over_column, over_row, over_field, &
      as_row, as_field
   use eosf_threshold_walk, only: threshold_walk_t
   use eosf_energy_walk, only: energy_walk_t
   use eosf_steric_walk, only: steric_walk_t
   implicit none
   private
   public :: eos_mixed_layer_depth, eos_mixed_layer_depth_by_energy, &
      eos_steric_height
   interface eos_mixed_layer_depth
      module procedure threshold_1, threshold_2, threshold_3, &
         threshold_4, threshold_5
   end interface eos_mixed_layer_depth
   interface eos_mixed_layer_depth_by_energy
      module procedure energy_1, energy_2, energy_3, energy_4, &
         energy_5
   end interface eos_mixed_layer_depth_by_energy
   interface eos_steric_height
      module procedure steric_1, steric_2, steric_3, steric_4, &
         steric_5
   end interface eos_steric_height
contains

   pure subroutine threshold_1(eos, s, t, level, mld, stat, threshold, &
      delta_t, reference, is_height)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:) :: s, t
      real(wp), intent(in) :: level(:)
      real(wp), intent(out) :: mld
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: threshold
      real(wp), intent(in), optional :: delta_t
      real(wp), intent(in), optional :: reference
      logical, intent(in), optional :: is_height
      type(threshold_walk_t) :: walk
      call walk%set_options(stat, threshold, delta_t, reference, &
         is_height)
      call over_column(walk, eos, s, t, level, mld, stat)
   end subroutine threshold_1

   pure subroutine threshold_2(eos, s, t, level, mld, stat, threshold, &
      delta_t, reference, is_height)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t
      real(wp), intent(in) :: level(:, :)
      real(wp), intent(out) :: mld(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: threshold
      real(wp), intent(in), optional :: delta_t
      real(wp), intent(in), optional :: reference
      logical, intent(in), optional :: is_height
      type(threshold_walk_t) :: walk
      call walk%set_options(stat, threshold, delta_t, reference, &
         is_height)
      call over_row(walk, eos, s, t, level, mld, stat)
   end subroutine threshold_2

   pure subroutine threshold_3(eos, s, t, level, mld, stat, threshold, &
      delta_t, reference, is_height)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t
      real(wp), intent(in) :: level(:)
      real(wp), intent(out) :: mld(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: threshold
      real(wp), intent(in), optional :: delta_t
      real(wp), intent(in), optional :: reference
      logical, intent(in), optional :: is_height
      type(threshold_walk_t) :: walk
      call walk%set_options(stat, threshold, delta_t, reference, &
         is_height)
      call over_row(walk, eos, s, t, as_row(level), mld, stat)
   end subroutine threshold_3

   pure subroutine threshold_4(eos, s, t, level, mld, stat, threshold, &
      delta_t, reference, is_height)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t
      real(wp), intent(in) :: level(:, :, :)
      real(wp), intent(out) :: mld(:, :)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: threshold
      real(wp), intent(in), optional :: delta_t
      real(wp), intent(in), optional :: reference
      logical, intent(in), optional :: is_height
      type(threshold_walk_t) :: walk
      call walk%set_options(stat, threshold, delta_t, reference, &
         is_height)
      call over_field(walk, eos, s, t, level, mld, stat)
   end subroutine threshold_4

   pure subroutine threshold_5(eos, s, t, level, mld, stat, threshold, &
      delta_t, reference, is_height)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t
      real(wp), intent(in) :: level(:)
      real(wp), intent(out) :: mld(:, :)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: threshold
      real(wp), intent(in), optional :: delta_t
      real(wp), intent(in), optional :: reference
      logical, intent(in), optional :: is_height
      type(threshold_walk_t) :: walk
      call walk%set_options(stat, threshold, delta_t, reference, &
         is_height)
      call over_field(walk, eos, s, t, as_field(level), mld, stat)
   end subroutine threshold_5

   pure subroutine energy_1(eos, s, t, thickness, mld, stat, energy, &
      g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:) :: s, t
      real(wp), intent(in) :: thickness(:)
      real(wp), intent(out) :: mld
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: energy
      real(wp), intent(in), optional :: g
      type(energy_walk_t) :: walk
      call walk%set_options(stat, energy, g)
      call over_column(walk, eos, s, t, thickness, mld, stat)
   end subroutine energy_1

   pure subroutine energy_2(eos, s, t, thickness, mld, stat, energy, &
      g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t
      real(wp), intent(in) :: thickness(:, :)
      real(wp), intent(out) :: mld(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: energy
      real(wp), intent(in), optional :: g
      type(energy_walk_t) :: walk
      call walk%set_options(stat, energy, g)
      call over_row(walk, eos, s, t, thickness, mld, stat)
   end subroutine energy_2

   pure subroutine energy_3(eos, s, t, thickness, mld, stat, energy, &
      g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t
      real(wp), intent(in) :: thickness(:)
      real(wp), intent(out) :: mld(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: energy
      real(wp), intent(in), optional :: g
      type(energy_walk_t) :: walk
      call walk%set_options(stat, energy, g)
      call over_row(walk, eos, s, t, as_row(thickness), mld, stat)
   end subroutine energy_3

   pure subroutine energy_4(eos, s, t, thickness, mld, stat, energy, &
      g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t
      real(wp), intent(in) :: thickness(:, :, :)
      real(wp), intent(out) :: mld(:, :)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: energy
      real(wp), intent(in), optional :: g
      type(energy_walk_t) :: walk
      call walk%set_options(stat, energy, g)
      call over_field(walk, eos, s, t, thickness, mld, stat)
   end subroutine energy_4

   pure subroutine energy_5(eos, s, t, thickness, mld, stat, energy, &
      g)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t
      real(wp), intent(in) :: thickness(:)
      real(wp), intent(out) :: mld(:, :)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: energy
      real(wp), intent(in), optional :: g
      type(energy_walk_t) :: walk
      call walk%set_options(stat, energy, g)
      call over_field(walk, eos, s, t, as_field(thickness), mld, stat)
   end subroutine energy_5

   pure subroutine steric_1(eos, s, t, s_ref, t_ref, thickness, p, &
      height, stat, rho0)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:) :: s, t, s_ref, t_ref, &
         thickness
      real(wp), intent(in) :: p(:)
      real(wp), intent(out) :: height
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: rho0
      type(steric_walk_t) :: walk
      call walk%set_options(stat, rho0)
      call over_column(walk, eos, s, t, p, height, stat, s_ref, t_ref, &
         thickness)
   end subroutine steric_1

   pure subroutine steric_2(eos, s, t, s_ref, t_ref, thickness, p, &
      height, stat, rho0)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t, s_ref, t_ref, &
         thickness
      real(wp), intent(in) :: p(:, :)
      real(wp), intent(out) :: height(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: rho0
      type(steric_walk_t) :: walk
      call walk%set_options(stat, rho0)
      call over_row(walk, eos, s, t, p, height, stat, s_ref, t_ref, &
         thickness)
   end subroutine steric_2

   pure subroutine steric_3(eos, s, t, s_ref, t_ref, thickness, p, &
      height, stat, rho0)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t, s_ref, t_ref, &
         thickness
      real(wp), intent(in) :: p(:)
      real(wp), intent(out) :: height(:)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: rho0
      type(steric_walk_t) :: walk
      call walk%set_options(stat, rho0)
      call over_row(walk, eos, s, t, as_row(p), height, stat, s_ref, &
         t_ref, thickness)
   end subroutine steric_3

   pure subroutine steric_4(eos, s, t, s_ref, t_ref, thickness, p, &
      height, stat, rho0)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t, s_ref, t_ref, &
         thickness
      real(wp), intent(in) :: p(:, :, :)
      real(wp), intent(out) :: height(:, :)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: rho0
      type(steric_walk_t) :: walk
      call walk%set_options(stat, rho0)
      call over_field(walk, eos, s, t, p, height, stat, s_ref, t_ref, &
         thickness)
   end subroutine steric_4

   pure subroutine steric_5(eos, s, t, s_ref, t_ref, thickness, p, &
      height, stat, rho0)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t, s_ref, t_ref, &
         thickness
      real(wp), intent(in) :: p(:)
      real(wp), intent(out) :: height(:, :)
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: rho0
      type(steric_walk_t) :: walk
      call walk%set_options(stat, rho0)
      call over_field(walk, eos, s, t, as_field(p), height, stat, &
         s_ref, t_ref, thickness)
   end subroutine steric_5

end module eosf_walk_calls
