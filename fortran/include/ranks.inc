! The other ranks and kinds of eos_t's generic procedures. Each passes
! rows on to the rank-1 real64 one, so no call copies a whole array.

pure subroutine evaluate_1_single(self, quantity, s, t, p, values)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in) :: s(:), t(:), p(:)
   real(real32), intent(out) :: values(:)
   real(wp) :: double(chunk)
   integer(int64) :: i, j

   if (differ([shape(s, int64), shape(t, int64), shape(p, int64), &
               shape(values, int64)])) then
      values = nan32
      return
   end if
   do i = 1, size(s, kind=int64), chunk
      j = min(i + chunk - 1, size(s, kind=int64))
      call compute(self, quantity, int(j - i + 1), real(s(i:j), wp), &
         real(t(i:j), wp), real(p(i:j), wp), double)
      values(i:j) = real(double(:j - i + 1), real32)
   end do
end subroutine evaluate_1_single

pure subroutine fused_1_single(self, s, t, p, rho, alpha, beta)
   class(eos_t), intent(in) :: self
   real(real32), intent(in) :: s(:), t(:), p(:)
   real(real32), intent(out) :: rho(:), alpha(:), beta(:)
   real(wp), dimension(chunk) :: r, a, b, kappa
   integer(int64) :: i, j
   integer :: n

   if (differ([shape(s, int64), shape(t, int64), shape(p, int64), &
               shape(rho, int64), shape(alpha, int64), &
               shape(beta, int64)])) then
      rho = nan32
      alpha = nan32
      beta = nan32
      return
   end if
   do i = 1, size(s, kind=int64), chunk
      j = min(i + chunk - 1, size(s, kind=int64))
      n = int(j - i + 1)
      call self%kernel_expansion(n, real(s(i:j), wp), &
         real(t(i:j), wp), real(p(i:j), wp), r, a, b, kappa)
      rho(i:j) = real(r(:n), real32)
      alpha(i:j) = real(a(:n), real32)
      beta(i:j) = real(b(:n), real32)
   end do
end subroutine fused_1_single

pure subroutine evaluate_2(self, quantity, s, t, p, values)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in) :: s(:, :), t(:, :), p(:, :)
   real(wp), intent(out) :: values(:, :)
   integer :: k

   if (any([size(s, 2), size(t, 2), size(p, 2)] /= size(values, 2))) then
      values = nan
      return
   end if
   do k = 1, size(s, 2)
      call self%evaluate(quantity, &
         s(:, k), t(:, k), p(:, k), values(:, k))
   end do
end subroutine evaluate_2

pure subroutine fused_2(self, s, t, p, rho, alpha, beta)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s(:, :), t(:, :), p(:, :)
   real(wp), intent(out), dimension(:, :) :: rho, alpha, beta
   integer :: k

   if (any([size(s, 2), size(t, 2), size(p, 2), size(alpha, 2), &
            size(beta, 2)] /= size(rho, 2))) then
      rho = nan
      alpha = nan
      beta = nan
      return
   end if
   do k = 1, size(s, 2)
      call self%rho_alpha_beta(s(:, k), t(:, k), p(:, k), &
         rho(:, k), alpha(:, k), beta(:, k))
   end do
end subroutine fused_2

pure subroutine evaluate_3(self, quantity, s, t, p, values)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(wp), intent(in) :: s(:, :, :), t(:, :, :), p(:, :, :)
   real(wp), intent(out) :: values(:, :, :)
   integer :: k

   if (any([size(s, 3), size(t, 3), size(p, 3)] /= size(values, 3))) then
      values = nan
      return
   end if
   do k = 1, size(s, 3)
      call self%evaluate(quantity, &
         s(:, :, k), t(:, :, k), p(:, :, k), values(:, :, k))
   end do
end subroutine evaluate_3

pure subroutine fused_3(self, s, t, p, rho, alpha, beta)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s(:, :, :), t(:, :, :), p(:, :, :)
   real(wp), intent(out), dimension(:, :, :) :: rho, alpha, beta
   integer :: k

   if (any([size(s, 3), size(t, 3), size(p, 3), size(alpha, 3), &
            size(beta, 3)] /= size(rho, 3))) then
      rho = nan
      alpha = nan
      beta = nan
      return
   end if
   do k = 1, size(s, 3)
      call self%rho_alpha_beta(s(:, :, k), t(:, :, k), p(:, :, k), &
         rho(:, :, k), alpha(:, :, k), beta(:, :, k))
   end do
end subroutine fused_3

pure subroutine rho_1(self, s, t, p, rho)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s(:), t(:), p(:)
   real(wp), intent(out) :: rho(:)
   call self%evaluate(eos_rho, s, t, p, rho)
end subroutine rho_1

pure subroutine rho_2(self, s, t, p, rho)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s(:, :), t(:, :), p(:, :)
   real(wp), intent(out) :: rho(:, :)
   call self%evaluate(eos_rho, s, t, p, rho)
end subroutine rho_2

pure subroutine rho_3(self, s, t, p, rho)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s(:, :, :), t(:, :, :), p(:, :, :)
   real(wp), intent(out) :: rho(:, :, :)
   call self%evaluate(eos_rho, s, t, p, rho)
end subroutine rho_3

pure subroutine evaluate_2_single(self, quantity, s, t, p, values)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in) :: s(:, :), t(:, :), p(:, :)
   real(real32), intent(out) :: values(:, :)
   integer :: k

   if (any([size(s, 2), size(t, 2), size(p, 2)] /= size(values, 2))) then
      values = nan32
      return
   end if
   do k = 1, size(s, 2)
      call self%evaluate(quantity, &
         s(:, k), t(:, k), p(:, k), values(:, k))
   end do
end subroutine evaluate_2_single

pure subroutine fused_2_single(self, s, t, p, rho, alpha, beta)
   class(eos_t), intent(in) :: self
   real(real32), intent(in) :: s(:, :), t(:, :), p(:, :)
   real(real32), intent(out), dimension(:, :) :: rho, alpha, beta
   integer :: k

   if (any([size(s, 2), size(t, 2), size(p, 2), size(alpha, 2), &
            size(beta, 2)] /= size(rho, 2))) then
      rho = nan32
      alpha = nan32
      beta = nan32
      return
   end if
   do k = 1, size(s, 2)
      call self%rho_alpha_beta(s(:, k), t(:, k), p(:, k), &
         rho(:, k), alpha(:, k), beta(:, k))
   end do
end subroutine fused_2_single

pure subroutine evaluate_3_single(self, quantity, s, t, p, values)
   class(eos_t), intent(in) :: self
   type(quantity_t), intent(in) :: quantity
   real(real32), intent(in) :: s(:, :, :), t(:, :, :), p(:, :, :)
   real(real32), intent(out) :: values(:, :, :)
   integer :: k

   if (any([size(s, 3), size(t, 3), size(p, 3)] /= size(values, 3))) then
      values = nan32
      return
   end if
   do k = 1, size(s, 3)
      call self%evaluate(quantity, &
         s(:, :, k), t(:, :, k), p(:, :, k), values(:, :, k))
   end do
end subroutine evaluate_3_single

pure subroutine fused_3_single(self, s, t, p, rho, alpha, beta)
   class(eos_t), intent(in) :: self
   real(real32), intent(in) :: s(:, :, :), t(:, :, :), p(:, :, :)
   real(real32), intent(out), dimension(:, :, :) :: rho, alpha, beta
   integer :: k

   if (any([size(s, 3), size(t, 3), size(p, 3), size(alpha, 3), &
            size(beta, 3)] /= size(rho, 3))) then
      rho = nan32
      alpha = nan32
      beta = nan32
      return
   end if
   do k = 1, size(s, 3)
      call self%rho_alpha_beta(s(:, :, k), t(:, :, k), p(:, :, k), &
         rho(:, :, k), alpha(:, :, k), beta(:, :, k))
   end do
end subroutine fused_3_single

pure subroutine rho_1_single(self, s, t, p, rho)
   class(eos_t), intent(in) :: self
   real(real32), intent(in) :: s(:), t(:), p(:)
   real(real32), intent(out) :: rho(:)
   call self%evaluate(eos_rho, s, t, p, rho)
end subroutine rho_1_single

pure subroutine rho_2_single(self, s, t, p, rho)
   class(eos_t), intent(in) :: self
   real(real32), intent(in) :: s(:, :), t(:, :), p(:, :)
   real(real32), intent(out) :: rho(:, :)
   call self%evaluate(eos_rho, s, t, p, rho)
end subroutine rho_2_single

pure subroutine rho_3_single(self, s, t, p, rho)
   class(eos_t), intent(in) :: self
   real(real32), intent(in) :: s(:, :, :), t(:, :, :), p(:, :, :)
   real(real32), intent(out) :: rho(:, :, :)
   call self%evaluate(eos_rho, s, t, p, rho)
end subroutine rho_3_single
