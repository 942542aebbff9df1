import { KERNELS } from "./kernels/factoring";
import { serve } from "./serving";

serve(KERNELS);
