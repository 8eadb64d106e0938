import hospitals from "../../../examples/hospitals.csv?raw";
import tourism from "../../../examples/tourism.csv?raw";

export { hospitals, tourism };
