// One process, so that the checks share a database.
import './drivers.js';
import './kysely.js';
import './mongoose.js';
import './prisma.js';
import './sequelize.js';
import './typeorm.js';
