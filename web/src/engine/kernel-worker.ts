import { KERNELS } from "./kernels";
import { serve } from "./serving";

serve(KERNELS);
